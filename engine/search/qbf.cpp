#include "search/qbf.hpp"

#include "search/blocked_clauses.hpp"
#include "search/clausal_abstraction.hpp"

namespace clausewise {
namespace {

Formula closed(const Formula& formula) {
  Formula result{{}, formula.matrix};
  const Occurrences occurrences(formula.matrix);
  for (const Var var : formula.matrix.variables()) {
    const bool occurs = !occurrences[positive(var)].empty() || !occurrences[negative(var)].empty();
    if (occurs && formula.prefix.is_free(var)) result.prefix.bind(Quantifier::Exists, var);
  }
  for (const Prefix::Block& block : formula.prefix.blocks()) {
    for (const Var var : block.variables) result.prefix.bind(block.quantifier, var);
  }
  result.prefix.bind(Quantifier::Exists, result.matrix.new_variable());
  return result;
}

}  // namespace

GameValue solve_qbf(const Formula& formula, Budget& budget) {
  Formula game = closed(formula);
  game.matrix = without_blocked_clauses(game, budget);
  GameValue value = ClausalAbstraction(game, budget).solve();
  std::erase_if(value.first_move, [&](Lit lit) { return lit.var().index() >= formula.matrix.variable_count(); });
  return value;
}

}  // namespace clausewise
