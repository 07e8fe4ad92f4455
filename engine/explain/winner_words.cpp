// The winner's strategy in one sentence.
#include <utility>

#include "explain/brevity.hpp"
#include "explain/winner.hpp"

namespace clausewise {
namespace {

constexpr size_t kFewFunctions = 3;

std::string describe_function(const Notation& say, const StrategyFunction& function) {
  if (function.reads.empty()) return function.name + " can always be " + function.formula;
  const Lit first = Lit::from_number(function.reads[0]);
  if (function.formula == say.literal(first)) return function.name + " can copy " + say.literal(first);
  if (function.formula == say.literal(~first)) return function.name + " can be the opposite of " + say.literal(first);
  return function.name + " can be " + function.formula;
}

std::string describe_functions(const Notation& say, const std::vector<StrategyFunction>& functions) {
  if (functions.empty()) return "every clause holds, whatever ∀ plays";
  return listed(functions.size(), [&](size_t i) { return describe_function(say, functions[i]); });
}

}  // namespace

std::string describe_winner(const Problem& problem, const SolveResult& result, const std::string& brief) {
  const Notation& say = problem.notation();
  const std::string winner = result.answer == true ? "∃" : "∀";
  const std::vector<Lit> move = problem.literals_from(result.move.value_or(Literals{}));
  const std::string opening = winner + " wins by opening with " + say.settings(move);
  std::string shorter = move.empty() ? brief : fitting(opening, winner + " has an opening move that wins");
  if (!result.functions || result.functions->size() > move.size() + kFewFunctions) return shorter;
  if (move.empty() && result.answer == true) return fitting(describe_functions(say, *result.functions), shorter);

  VarMap<bool> opens(problem.matrix().variable_count());
  for (const Lit lit : move) opens[lit.var()] = true;
  std::vector<std::string> replies;
  for (const StrategyFunction& function : *result.functions) {
    if (!opens[Lit::from_number(function.variable).var()]) replies.push_back(function.name + " = " + function.formula);
  }
  if (replies.empty()) return shorter;
  return fitting((move.empty() ? winner + " wins by" : opening + ", and") + " answering with " +
                     listed(replies.size(), [&](size_t i) { return replies[i]; }),
                 shorter);
}

std::string describe_strategy(const Problem& problem, const std::vector<StrategyEntry>& entries) {
  const char* const brief = "∃ has a strategy that wins against every play of ∀";
  if (entries.size() > kFewFunctions) return brief;
  const Notation& say = problem.notation();
  std::vector<StrategyFunction> functions;
  for (const auto& [variable, literals, is_disjunction] : entries) {
    const std::vector<Lit> lits = problem.literals_from(literals.value_or(Literals{}));
    StrategyFunction function{variable, say.name(Lit::from_number(variable).var()), literals ? "1" : "0", {}};
    if (!lits.empty()) function.formula = is_disjunction ? say.clause(lits) : say.conjunction(lits);
    for (const Lit lit : lits) function.reads.push_back(lit.var().number());
    functions.push_back(std::move(function));
  }
  return fitting(describe_functions(say, functions), brief);
}

}  // namespace clausewise
