// Unit propagation with two watched literals (Moskewicz and others, "Chaff: Engineering an Efficient
// SAT Solver"). The first two literals of a clause are its watches; a watch is false only if the
// clause is satisfied, or unit or conflicting and dealt with.
#pragma once

#include <vector>

#include "core/budget.hpp"
#include "search/clause_arena.hpp"
#include "search/trail.hpp"

namespace clausewise {

class WatchedClauses {
 public:
  void resize(uint32_t variable_count) { watches_.resize(variable_count); }

  /// A clause with fewer than two literals is stored, to serve as a reason, but not watched.
  ClauseRef add(Clause clause, ClauseId id, uint32_t glue);

  /// Returns a false clause, or kNoReason.
  ClauseRef propagate(Trail& trail, Budget& budget);

  /// Deletes satisfied clauses and the less useful half of the learned ones. Only for level 0, whose
  /// reasons are not looked at again.
  void reduce(const Trail& trail);

  ClauseArena& arena() { return arena_; }
  const ClauseArena& arena() const { return arena_; }

 private:
  struct Watch {
    ClauseRef clause;
    /// Another literal of the clause. While it is true, the clause need not be read.
    Lit blocker;
  };

  ClauseRef visit_watches(Lit falsified, Trail& trail);

  ClauseArena arena_;
  LitMap<std::vector<Watch>> watches_;
};

}  // namespace clausewise
