// Assignments and strategies.
#include <algorithm>

#include "check/outcome_checks.hpp"

namespace clausewise::check {
namespace {

bool looks_only_back(const Formula& formula, const Strategy& strategy) {
  const Prefix& prefix = formula.prefix;
  for (const Var var : formula.matrix.variables()) {
    if (prefix.is_universal(var)) continue;
    for (const Lit lit : strategy.conjunctions[var.index()]) {
      if (!prefix.is_universal(lit.var()) || !prefix.precedes(lit.var(), var)) return false;
    }
  }
  return true;
}

/// With the strategy put in, each literal of a clause is a conjunction or the negation of one. Suppose
/// that the clause is false. Then the negated conjunctions hold, which fixes some universals, and so
/// do the plain ones with a single literal. The clause holds if that is contradictory, or makes
/// one of the remaining conjunctions true.
class ClauseTest {
 public:
  ClauseTest(const Formula& formula, const Strategy& strategy)
      : formula_(formula), strategy_(strategy), supposed_in_(formula.matrix.variable_count()) {}

  /// A function is read anew in each clause that has its variable.
  size_t work_for(Clause clause) const {
    size_t work = 0;
    for (const Lit lit : clause) work += term(lit).size();
    return work;
  }

  bool always_holds(Clause clause) {
    ++round_;
    for (const Lit lit : clause) {
      if (formula_.prefix.is_universal(lit.var())) {
        if (!suppose(~lit)) return true;
      } else if (is_negated(lit)) {
        if (!std::all_of(term(lit).begin(), term(lit).end(), [&](Lit part) { return suppose(part); })) return true;
      } else if (term(lit).size() == 1 && !suppose(~term(lit)[0])) {
        return true;
      }
    }
    return std::any_of(clause.begin(), clause.end(), [&](Lit lit) {
      return !formula_.prefix.is_universal(lit.var()) && !is_negated(lit) &&
             std::all_of(term(lit).begin(), term(lit).end(), [&](Lit part) { return supposed_in_[part] == round_; });
    });
  }

 private:
  Clause term(Lit lit) const { return strategy_.conjunctions[lit.var().index()]; }
  bool is_negated(Lit lit) const { return strategy_.negated[lit.var()] == lit.is_positive(); }

  bool suppose(Lit lit) {
    supposed_in_[lit] = round_;
    return supposed_in_[~lit] != round_;
  }

  const Formula& formula_;
  const Strategy& strategy_;
  LitMap<uint32_t> supposed_in_;
  uint32_t round_ = 0;
};

}  // namespace

bool is_model(const Cnf& cnf, const Assignment& values) {
  if (values.variable_count() != cnf.variable_count()) return false;
  return !cnf.find_clause([&](Clause clause) {
    // With no early exit, which would be mispredicted on most clauses.
    size_t true_literals = 0;
    for (const Lit lit : clause) true_literals += holds(values, lit) ? 1 : 0;
    return true_literals == 0;
  });
}

bool verify(const Formula& formula, const Model& model) {
  return !formula.prefix.has_universals() && is_model(formula.matrix, model.values);
}

bool verify(const Formula& formula, const Strategy& strategy, Meter meter) {
  const uint32_t count = formula.matrix.variable_count();
  if (strategy.conjunctions.size() != count || strategy.negated.variable_count() != count) return false;
  if (!looks_only_back(formula, strategy)) return false;
  ClauseTest test(formula, strategy);
  return !formula.matrix.find_clause([&](Clause clause) {
    meter.spend(test.work_for(clause));
    return !test.always_holds(clause);
  });
}

}  // namespace clausewise::check
