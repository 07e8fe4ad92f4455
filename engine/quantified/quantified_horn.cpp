#include "quantified/quantified_horn.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "fragments/horn.hpp"
#include "quantified/needs.hpp"

namespace clausewise {

Outcome solve_quantified_horn(const Formula& formula, Budget& budget, Trace* trace) {
  const std::vector<Var> universals = formula.prefix.universals();
  const Marking all_ones = mark_horn(formula.matrix, universals);
  if (all_ones.conflict) return refute_by_plays(formula, std::nullopt);

  for (size_t i = 0; trace != nullptr && i < all_ones.steps.size(); ++i)
    trace->record({TraceEvent::Kind::Forced, all_ones.steps[i].lit, all_ones.steps[i].clause});

  Needs needs(formula, all_ones, budget, trace);
  std::deque<std::pair<Var, Var>> conjuncts;
  for (uint32_t first = 0; first < universals.size(); first += Strip::kWidth) {
    budget.set_progress(first, "universals");
    needs.compute_strip(first);
    if (const std::optional<Var> head = needs.find_unmet_goal(first)) return refute_by_plays(formula, head);
    needs.for_each_existential([&](Var var) {
      needs[var].for_each([&](uint32_t bit) { conjuncts.emplace_back(var, universals[first + bit]); });
      budget.require_memory(conjuncts.size() * (sizeof(conjuncts[0]) + sizeof(Lit)));
    });
  }

  Strategy strategy{{}, VarMap<bool>(formula.matrix.variable_count())};
  for (const Var var : formula.matrix.variables()) strategy.negated[var] = !all_ones.marked[var];
  strategy.conjunctions = Rows<Lit>::grouped(formula.matrix.variable_count(), [&](const auto& emit) {
    for_each_index(static_cast<uint32_t>(conjuncts.size()),
                   [&](uint32_t i) { emit(conjuncts[i].first.index(), positive(conjuncts[i].second)); });
  });
  return strategy;
}

PlayRefutation refute_by_plays(const Formula& formula, std::optional<Var> deviation) {
  const Cnf& matrix = formula.matrix;
  std::vector<Var> given = formula.prefix.universals();
  const Marking first = mark_horn(matrix, given);
  PlayRefutation refutation{Assignment(matrix.variable_count(), true), {}, deviation, {}, kNoClause};
  if (first.conflict) {
    refutation.deviation.reset();
    refutation.conflict = first.conflict.value();
    refutation.first_steps = needed_steps(matrix, first.steps, {&refutation.conflict, 1});
    return refutation;
  }

  const auto is_already_chosen = [&](Var var) { return formula.prefix.precedes(var, deviation.value()); };
  std::erase(given, *deviation);
  for (const Forced& step : first.steps) {
    if (is_already_chosen(step.lit.var())) given.push_back(step.lit.var());
  }
  const Marking second = mark_horn(matrix, given, deviation);
  refutation.conflict = second.conflict.value();
  refutation.second_steps = needed_steps(matrix, second.steps, {&refutation.conflict, 1});

  LitMap<bool> carried_over(matrix.variable_count());
  const auto carry_premises_of = [&](ClauseId id) {
    for (const Lit lit : matrix[id]) carried_over[~lit] = is_already_chosen(lit.var());
  };
  carry_premises_of(refutation.conflict);
  for (const Forced& step : refutation.second_steps) carry_premises_of(step.clause);
  refutation.first_steps = steps_towards(matrix, first.steps, std::move(carried_over));
  return refutation;
}

}  // namespace clausewise
