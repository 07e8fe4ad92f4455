#include "fragments/two_cnf.hpp"

#include "fragments/implication_graph.hpp"

namespace clausewise {

Outcome solve_two_cnf(const Cnf& cnf) {
  if (const auto empty = find_empty_clause(cnf)) return UnitRefutation{{}, *empty};

  const ImplicationGraph graph(cnf);
  Model model{Assignment(cnf.variable_count())};
  for (const Var var : cnf.variables()) {
    const Lit lit = positive(var);
    if (graph.is_contradictory(var)) {
      return PathRefutation{
          PathRefutation::Kind::Contradiction, graph.shortest_path(lit, ~lit), graph.shortest_path(~lit, lit), {}};
    }
    model.values[var] = graph.is_downstream(lit);
  }
  return model;
}

}  // namespace clausewise
