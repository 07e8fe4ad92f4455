#include <algorithm>
#include <limits>
#include <set>

#include "check/quantified_checks.hpp"

namespace clausewise::check {
namespace {

using LitSet = std::set<Lit>;

LitSet as_set(Clause clause) { return {clause.begin(), clause.end()}; }

bool is_resolvent(const Prefix& prefix, LitSet unit, LitSet other, const LitSet& result) {
  const auto own = std::find_if(unit.begin(), unit.end(), [&](Lit lit) { return !prefix.is_universal(lit.var()); });
  if (own == unit.end() || !own->is_positive() || other.erase(~*own) == 0) return false;
  const Var existential = own->var();
  unit.erase(own);
  for (const Lit lit : unit) {
    if (!prefix.is_universal(lit.var()) || !prefix.precedes(lit.var(), existential) || other.contains(~lit))
      return false;
  }
  other.merge(unit);
  return other == result;
}

bool is_reduction(const Prefix& prefix, const LitSet& before, const LitSet& result) {
  uint32_t innermost = 0;
  for (const Lit lit : before) {
    if (!prefix.is_universal(lit.var())) innermost = std::max(innermost, prefix.depth(lit.var()));
  }
  return std::includes(before.begin(), before.end(), result.begin(), result.end()) &&
         std::all_of(before.begin(), before.end(),
                     [&](Lit lit) { return result.contains(lit) || prefix.depth(lit.var()) > innermost; });
}

}  // namespace

bool verify(const Formula& formula, const QDerivation& derivation) {
  for (uint32_t number = 0; number < derivation.size(); ++number) {
    const QStep& step = derivation[number];
    const LitSet result = as_set(step.clause);
    if (step.rule == QStep::Rule::Given) {
      if (step.from >= formula.matrix.size() || result != as_set(formula.matrix[step.from])) return false;
      continue;
    }
    if (step.from >= number || step.unit >= number) return false;
    const LitSet from = as_set(derivation[step.from].clause);
    const bool follows = step.rule == QStep::Rule::Reduce
                             ? is_reduction(formula.prefix, from, result)
                             : is_resolvent(formula.prefix, as_set(derivation[step.unit].clause), from, result);
    if (!follows) return false;
  }
  return true;
}

bool looks_only_back(const Formula& formula, const CircuitStrategy& strategy, bool may_read_free) {
  // For each wire, the least depth from which it may be read.
  constexpr uint32_t kNever = std::numeric_limits<uint32_t>::max();
  const Prefix& prefix = formula.prefix;
  const auto is_input = [&](Var var) { return prefix.is_universal(var) || (may_read_free && prefix.is_free(var)); };
  std::vector<uint32_t> known_from;
  for (const Var var : Variables(strategy.circuit.input_count()))
    known_from.push_back(is_input(var) ? prefix.depth(var) + 1 : kNever);
  known_from.push_back(0);
  for (const auto& [a, b] : strategy.circuit.gates()) {
    known_from.push_back(std::max(known_from.at(a.var().index()), known_from.at(b.var().index())));
  }
  for (const Var var : Variables(strategy.wires.variable_count())) {
    const Lit wire = strategy.wires[var];
    if (is_input(var) ? wire != positive(var) : known_from.at(wire.var().index()) > prefix.depth(var)) return false;
  }
  return true;
}

}  // namespace clausewise::check
