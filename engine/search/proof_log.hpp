// Writes down each learned clause with the reasons that lead to it, so that a checker has nothing
// to search for.
#pragma once

#include <vector>

#include "core/outcome.hpp"
#include "search/clause_arena.hpp"
#include "search/trail.hpp"

namespace clausewise {

class ProofLog {
 public:
  explicit ProofLog(const Cnf& cnf)
      : first_lemma_(cnf.size()), unit_of_(cnf.variable_count()), visited_at_(cnf.variable_count()) {}

  /// With `lemma` false, the trail's reasons make `last` false. Returns the lemma's id.
  ClauseId add(Clause lemma, ClauseRef last, const Trail& trail, const ClauseArena& arena);

  /// Gives each new literal at level 0 a unit lemma, to stand in for its reason from now on.
  void add_units(const Trail& trail, const ClauseArena& arena);

  /// Makes a literal of level 0 the last lemma.
  void repeat_unit(Lit lit);

  /// The lemmas that the last one depends on, and itself.
  Proof trimmed() const;

  size_t bytes() const { return proof_.lemmas.bytes() + proof_.hints.bytes(); }

 private:
  struct Visit {
    ClauseRef clause;
    uint32_t next_literal;
  };

  Proof proof_;
  ClauseId first_lemma_;
  size_t unit_count_ = 0;
  VarMap<ClauseId> unit_of_;
  VarMap<ClauseId> visited_at_;
  std::vector<Visit> path_;
  std::vector<ClauseId> hints_;
};

}  // namespace clausewise
