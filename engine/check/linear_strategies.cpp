// Strategies whose functions are sums modulo 2, checked by putting them into each parity constraint.
#include <algorithm>
#include <limits>
#include <queue>

#include "check/evidence_checks.hpp"
#include "check/outcome_checks.hpp"

namespace clausewise::check {
namespace {

constexpr uint32_t kNoFunction = std::numeric_limits<uint32_t>::max();

/// Each existential's place in the list, if each has one function, and none looks ahead or goes in a circle.
std::optional<VarMap<uint32_t>> places_of_functions(const Formula& formula, const LinearStrategy& strategy) {
  const Prefix& prefix = formula.prefix;
  const uint32_t count = formula.matrix.variable_count();
  VarMap<uint32_t> places(count, kNoFunction);
  for (auto place = static_cast<uint32_t>(strategy.functions.size()); place-- > 0;) {
    const Var var = strategy.functions[place].var;
    if (var.index() >= count || prefix.is_universal(var) || places[var] != kNoFunction) return std::nullopt;
    for (const Var summand : strategy.functions[place].summands) {
      const bool is_known = summand.index() < count && (prefix.is_universal(summand) || places[summand] != kNoFunction);
      if (!is_known || prefix.precedes(var, summand)) return std::nullopt;
    }
    places[var] = place;
  }
  if (strategy.functions.size() + prefix.universals().size() != count) return std::nullopt;
  return places;
}

/// No function is written out over the universals. They are put in one at a time, in the order of their list, so
/// that each is needed at most once, and what cancels is never expanded.
class Substitution {
 public:
  Substitution(const LinearStrategy& strategy, const VarMap<uint32_t>& places, Meter meter)
      : strategy_(strategy), places_(places), meter_(meter), in_sum_(places.variable_count()) {}

  /// Whether the clause's parity constraint becomes 0 = 0. After a yes the sum is empty again.
  bool satisfies_constraint_of(Clause clause) {
    // The literals of any clause of a constraint add up to 1.
    bool constant = true;
    for (const Lit lit : clause) {
      add(lit.var());
      constant = constant == lit.is_positive();
    }
    while (!pending_.empty()) {
      const LinearStrategy::Function& function = strategy_.functions[pending_.top()];
      pending_.pop();
      if (!in_sum_[function.var]) continue;
      meter_.spend(1 + function.summands.size());
      add(function.var);
      for (const Var summand : function.summands) add(summand);
      constant = constant != function.adds_one;
    }
    return size_ == 0 && !constant;
  }

 private:
  void add(Var var) {
    in_sum_[var].flip();
    size_ = in_sum_[var] ? size_ + 1 : size_ - 1;
    if (in_sum_[var] && places_[var] != kNoFunction) pending_.push(places_[var]);
  }

  const LinearStrategy& strategy_;
  const VarMap<uint32_t>& places_;
  Meter meter_;
  VarMap<bool> in_sum_;
  size_t size_ = 0;
  std::priority_queue<uint32_t, std::vector<uint32_t>, std::greater<>> pending_;
};

}  // namespace

bool verify(const Formula& formula, const LinearStrategy& strategy, Meter meter) {
  const std::optional<VarMap<uint32_t>> places = places_of_functions(formula, strategy);
  if (!places || !verify(formula.matrix, ParitySystem{strategy.constraints})) return false;
  Substitution substitution(strategy, *places, meter);
  for (uint32_t i = 0; i < strategy.constraints.size(); ++i) {
    if (!substitution.satisfies_constraint_of(formula.matrix[strategy.constraints[i][0]])) return false;
  }
  return true;
}

}  // namespace clausewise::check
