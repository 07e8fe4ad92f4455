// Learns the clause at the first unique implication point (Marques-Silva and Sakallah, "GRASP"), and
// drops its literals that the others imply (Sörensson and Biere, "Minimizing Learned Clauses").
#pragma once

#include <vector>

#include "search/activity_order.hpp"
#include "search/clause_arena.hpp"
#include "search/trail.hpp"

namespace clausewise {

struct Lesson {
  /// The first literal is the one to assert; the second has the highest level of the rest.
  std::vector<Lit> clause;
  uint32_t backjump_level = 0;
  uint32_t glue = 0;
};

class ConflictAnalysis {
 public:
  void resize(uint32_t variable_count) { marks_.resize(variable_count); }

  /// Credits the variables and clauses involved. The result holds until the next call.
  const Lesson& learn(ClauseRef conflict, const Trail& trail, ClauseArena& arena, ActivityOrder& order);

  /// The assumptions, `failed` among them, that together made `failed` false.
  std::vector<Lit> blame_assumptions(Lit failed, const Trail& trail, const ClauseArena& arena);

 private:
  enum class Mark : uint8_t { None, Seen, Implied, NotImplied };

  struct Visit {
    Var var;
    uint32_t next_literal;
  };

  void mark(Var var, Mark value) {
    marks_[var] = value;
    marked_.push_back(var);
  }
  void clear_marks();
  void minimise(const Trail& trail, const ClauseArena& arena);
  bool is_implied(Var var, const Trail& trail, const ClauseArena& arena);

  Lesson lesson_;
  VarMap<Mark> marks_;
  std::vector<Var> marked_;
  std::vector<Visit> path_;
  /// The number of the last conflict whose clause had a literal at each level.
  std::vector<uint64_t> level_stamps_;
  uint64_t stamp_ = 0;
};

}  // namespace clausewise
