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
      : formula_(formula), strategy_(strategy), supposed_for_(formula.matrix.variable_count(), kNoClause) {}

  bool always_holds(ClauseId id) {
    id_ = id;
    const Clause clause = formula_.matrix[id];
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
             std::all_of(term(lit).begin(), term(lit).end(), [&](Lit part) { return supposed_for_[part] == id_; });
    });
  }

 private:
  Clause term(Lit lit) const { return strategy_.conjunctions[lit.var().index()]; }
  bool is_negated(Lit lit) const { return strategy_.negated[lit.var()] == lit.is_positive(); }

  bool suppose(Lit lit) {
    supposed_for_[lit] = id_;
    return supposed_for_[~lit] != id_;
  }

  const Formula& formula_;
  const Strategy& strategy_;
  LitMap<ClauseId> supposed_for_;
  ClauseId id_ = 0;
};

}  // namespace

bool is_model(const Cnf& cnf, const Assignment& values) {
  if (values.variable_count() != cnf.variable_count()) return false;
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    if (std::none_of(cnf[id].begin(), cnf[id].end(), [&](Lit lit) { return holds(values, lit); })) return false;
  }
  return true;
}

bool verify(const Formula& formula, const Model& model) {
  return !formula.prefix.has_universals() && is_model(formula.matrix, model.values);
}

bool verify(const Formula& formula, const Strategy& strategy) {
  const uint32_t count = formula.matrix.variable_count();
  if (strategy.conjunctions.size() != count || strategy.negated.variable_count() != count) return false;
  if (!looks_only_back(formula, strategy)) return false;
  ClauseTest test(formula, strategy);
  for (ClauseId id = 0; id < formula.matrix.size(); ++id) {
    if (!test.always_holds(id)) return false;
  }
  return true;
}

}  // namespace clausewise::check
