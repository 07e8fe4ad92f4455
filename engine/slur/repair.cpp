#include "slur/repair.hpp"

#include <algorithm>

#include "core/propagator.hpp"
#include "slur/gaps.hpp"

namespace clausewise {
namespace {

Cnf with_closed(Cnf cnf, const std::vector<Gap>& gaps, const Gap* except = nullptr) {
  for (const Gap& gap : gaps) {
    if (&gap != except) cnf.add(closing_clause(gap));
  }
  return cnf;
}

/// Saves a full search: most clauses are needed for the very gap that they were added for.
bool is_open(const Cnf& cnf, const Gap& gap) {
  Propagator propagator(cnf);
  return propagator.propagate() && propagator.propagate(gap.assignment) &&
         !(gap.missed && propagator.is_true(*gap.missed));
}

}  // namespace

std::vector<Lit> closing_clause(const Gap& gap) {
  std::vector<Lit> clause = negations(gap.assignment);
  if (gap.missed) clause.push_back(*gap.missed);
  std::sort(clause.begin(), clause.end());
  return clause;
}

std::vector<Gap> repair(const Cnf& cnf, Completeness goal, Budget& budget) {
  std::vector<Gap> gaps;
  for (Cnf repaired = cnf;;) {
    budget.spend(20 * repaired.literal_count());
    const auto found = find_lead(repaired, goal, budget);
    if (!std::holds_alternative<Lead>(found)) break;
    gaps.push_back(prove_gap(cnf, std::get<Lead>(found), budget));
    repaired.add(closing_clause(gaps.back()));
  }

  // Implied clauses never open a gap, so a clause that is needed now stays needed as others go.
  std::stable_sort(gaps.begin(), gaps.end(),
                   [](const Gap& a, const Gap& b) { return closing_clause(a).size() < closing_clause(b).size(); });
  for (auto gap = gaps.end(); gap != gaps.begin();) {
    const Cnf without = with_closed(cnf, gaps, &*--gap);
    budget.spend(20 * without.literal_count());
    if (!is_open(without, *gap) && !std::holds_alternative<Lead>(find_lead(without, goal, budget)))
      gap = gaps.erase(gap);
  }
  return gaps;
}

}  // namespace clausewise
