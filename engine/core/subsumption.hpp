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

  /// Reads the clauses that are filed under its literals or, if they are many, looks up each of its subsets.
  bool subsumes(Clause clause, Budget& budget);
  void add(Clause clause);

 private:
  /// The signature has a bit for each literal, modulo 64, and rules out most candidates unread.
  struct Entry {
    uint64_t signature;
    ClauseId clause;
  };
  struct Slot {
    uint32_t hash = 0;
    ClauseId clause = kNoClause;
  };

  bool is_within(ClauseId id, Clause clause) const;
  bool scan(Clause clause, Budget& budget) const;
  bool look_up_subsets(Clause clause, Budget& budget) const;
  void update_table();

  Rows<Lit> clauses_;
  /// Each clause is filed under just one of its literals.
  LitMap<std::vector<Entry>> filed_under_;
  bool has_empty_clause_ = false;
  /// The first `in_table_` clauses by their hashes, with linear probing. It is filled only when it is needed.
  std::vector<Slot> table_;
  ClauseId in_table_ = 0;
};

}  // namespace clausewise
