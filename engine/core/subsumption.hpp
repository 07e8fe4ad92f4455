// A set of clauses that can tell whether one of them is contained in a given clause.
#pragma once

#include <cstdint>
#include <vector>

#include "core/budget.hpp"
#include "core/cnf.hpp"

namespace clausewise {

/// All clauses passed in are sorted.
class SubsumptionIndex {
 public:
  explicit SubsumptionIndex(uint32_t variable_count) : filed_under_(variable_count) {}

  bool subsumes(Clause clause, Budget& budget) const;
  void add(Clause clause);

 private:
  /// The signature has a bit for each literal, modulo 64, and rules out most candidates unread.
  struct Entry {
    uint64_t signature;
    ClauseId clause;
  };

  Rows<Lit> clauses_;
  /// Each clause is filed under just one of its literals.
  LitMap<std::vector<Entry>> filed_under_;
  bool has_empty_clause_ = false;
};

}  // namespace clausewise
