// The clause store. No stored clause mentions a variable twice: repeated literals merge and
// tautologies are dropped on the way in, which every algorithm relies on.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "core/batches.hpp"
#include "core/literal.hpp"
#include "core/rows.hpp"

namespace clausewise {

using Clause = std::span<const Lit>;
using ClauseId = uint32_t;
constexpr ClauseId kNoClause = std::numeric_limits<ClauseId>::max();

class Cnf {
 public:
  explicit Cnf(uint32_t variable_count = 0) : variable_count_(variable_count) {}

  /// Keeps the order of the literals, and declares their variables. Returns false for a tautology.
  bool add(Clause clause);
  bool add(std::initializer_list<Lit> clause) { return add(Clause(clause.begin(), clause.size())); }

  void declare_variables(uint32_t count) { variable_count_ = count > variable_count_ ? count : variable_count_; }
  void reserve(size_t clauses, size_t literals) { clauses_.reserve(clauses, literals); }
  Var new_variable() { return Var(variable_count_++); }

  /// Negates every occurrence of the flipped variables.
  void rename(const VarMap<bool>& flipped) {
    const std::span<Lit> lits = clauses_.items();
    for_each_index(static_cast<uint32_t>(lits.size()),
                   [&](uint32_t i) { lits[i] = lits[i].negated_if(flipped[lits[i].var()]); });
  }

  /// Calls `visit(id, clause)` in order.
  void for_each_clause(const auto& visit) const {
    for_each_index(size(), [&](ClauseId id) { visit(id, clauses_[id]); });
  }

  /// The first clause for which `is_wanted(clause)` holds.
  std::optional<ClauseId> find_clause(const auto& is_wanted) const {
    const ClauseId found = find_index(size(), [&](ClauseId id) { return is_wanted(clauses_[id]); });
    return found < size() ? std::optional(found) : std::nullopt;
  }

  Clause operator[](ClauseId id) const { return clauses_[id]; }
  uint32_t size() const { return clauses_.size(); }
  size_t literal_count() const { return clauses_.item_count(); }
  uint32_t variable_count() const { return variable_count_; }
  Variables variables() const { return Variables(variable_count_); }

 private:
  bool repeats_a_variable(Clause clause);
  bool add_merging_repeats(Clause clause);

  Rows<Lit> clauses_;
  uint32_t variable_count_;
  VarMap<uint8_t> signs_seen_;  // all 0 between calls
};

/// For each literal, the clauses that hold it, in ascending order.
class Occurrences {
 public:
  explicit Occurrences(const Cnf& cnf);
  std::span<const ClauseId> operator[](Lit lit) const { return rows_[lit.index()]; }

 private:
  Rows<ClauseId> rows_;
};

/// The literals that make a clause false, or the clause that rules these literals out.
std::vector<Lit> negations(std::span<const Lit> lits);

std::optional<ClauseId> find_empty_clause(const Cnf& cnf);

/// What is left when the literals are true.
Cnf assigned(const Cnf& cnf, std::span<const Lit> lits);

/// Just these clauses, over the same variables.
Cnf selected(const Cnf& cnf, std::span<const ClauseId> clauses);

/// A renamed copy. Clauses keep their ids.
inline Cnf renamed(Cnf cnf, const VarMap<bool>& flipped) {
  cnf.rename(flipped);
  return cnf;
}

}  // namespace clausewise
