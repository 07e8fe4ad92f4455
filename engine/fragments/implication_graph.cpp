#include "fragments/implication_graph.hpp"

#include <algorithm>

namespace clausewise {

ImplicationGraph::ImplicationGraph(const Cnf& cnf)
    : cnf_(cnf),
      edges_(Digraph::grouped(2 * cnf.variable_count(),
                              [&](const auto& emit) {
                                for (ClauseId id = 0; id < cnf.size(); ++id) {
                                  const Clause clause = cnf[id];
                                  emit((~clause.front()).index(), clause.back().index());
                                  if (clause.size() == 2) emit((~clause.back()).index(), clause.front().index());
                                }
                              })),
      components_(strong_components(edges_)) {}

Path ImplicationGraph::shortest_path(Lit from, Lit to) const {
  // The edges do not store their clauses, which only a refutation needs.
  const Occurrences occurrences(cnf_);
  const auto other_literal = [&](ClauseId id, Lit lit) {
    return cnf_[id].front() == lit ? cnf_[id].back() : cnf_[id].front();
  };

  LitMap<ClauseId> reached_by(cnf_.variable_count(), kNoClause);
  std::vector<Lit> queue{from};
  for (size_t next = 0; reached_by[to] == kNoClause; ++next) {
    const Lit falsified = ~queue.at(next);
    for (const ClauseId id : occurrences[falsified]) {
      const Lit implied = other_literal(id, falsified);
      if (reached_by[implied] != kNoClause) continue;
      reached_by[implied] = id;
      queue.push_back(implied);
    }
  }

  Path path{from, {}};
  for (Lit lit = to; lit != from; lit = ~other_literal(reached_by[lit], lit))
    path.steps.push_back({lit, reached_by[lit]});
  std::reverse(path.steps.begin(), path.steps.end());
  return path;
}

}  // namespace clausewise
