#include "fragments/affine.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "fragments/gauss.hpp"

namespace clausewise {
namespace {

bool has_odd_negations(Clause clause) {
  return std::count_if(clause.begin(), clause.end(), [](Lit lit) { return !lit.is_positive(); }) % 2 == 1;
}

bool by_variable(Lit a, Lit b) { return a.var() < b.var(); }

/// Orders sorted clauses so that those of one equation are neighbours.
bool in_earlier_equation(Clause a, Clause b) {
  if (a.size() != b.size()) return a.size() < b.size();
  const auto [left, right] =
      std::mismatch(a.begin(), a.end(), b.begin(), [](Lit x, Lit y) { return x.var() == y.var(); });
  return left != a.end() ? by_variable(*left, *right) : !has_odd_negations(a) && has_odd_negations(b);
}

/// Counts through an equation's clauses in sorted order, and returns the first that is absent.
std::optional<std::vector<Lit>> find_missing(const Rows<Lit>& sorted, std::span<const ClauseId> present) {
  const Clause first = sorted[present[0]];
  if (first.size() <= 1) return std::nullopt;
  std::vector<Lit> wanted;
  for (const Lit lit : first) wanted.push_back(positive(lit.var()));

  for (size_t next = 0;; ++next) {
    wanted.back() = wanted.back().negated_if(has_odd_negations(wanted) != has_odd_negations(first));
    if (next == present.size() || !std::equal(wanted.begin(), wanted.end(), sorted[present[next]].begin()))
      return wanted;
    size_t digit = wanted.size() - 1;
    for (; digit > 0 && !wanted[digit - 1].is_positive(); --digit) wanted[digit - 1] = ~wanted[digit - 1];
    if (digit == 0) return std::nullopt;
    wanted[digit - 1] = ~wanted[digit - 1];
  }
}

Rows<Lit> with_sorted_literals(const Cnf& cnf) {
  Rows<Lit> sorted;
  std::vector<Lit> clause;
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    clause.assign(cnf[id].begin(), cnf[id].end());
    std::sort(clause.begin(), clause.end());
    sorted.add(clause);
  }
  return sorted;
}

}  // namespace

Evidence find_parity_system(const Cnf& cnf) {
  const Rows<Lit> sorted = with_sorted_literals(cnf);
  const auto by_equation = [&](ClauseId a, ClauseId b) { return in_earlier_equation(sorted[a], sorted[b]); };
  const auto by_literals = [&](ClauseId a, ClauseId b) {
    return std::lexicographical_compare(sorted[a].begin(), sorted[a].end(), sorted[b].begin(), sorted[b].end());
  };
  // An equation's clauses share their least variable, so only those have to be compared.
  const auto buckets = Rows<ClauseId>::grouped(cnf.variable_count() + 1, [&](const auto& emit) {
    for (ClauseId id = 0; id < cnf.size(); ++id) emit(sorted[id].empty() ? 0 : sorted[id][0].var().index() + 1, id);
  });

  ParitySystem system;
  std::vector<ClauseId> bucket;
  for (uint32_t row = 0; row < buckets.size(); ++row) {
    bucket.assign(buckets[row].begin(), buckets[row].end());
    std::stable_sort(bucket.begin(), bucket.end(), by_equation);
    for (auto first = bucket.begin(); first != bucket.end();) {
      const auto last = std::upper_bound(first, bucket.end(), *first, by_equation);
      const ClauseId earliest = *first;
      std::stable_sort(first, last, by_literals);
      std::vector<ClauseId> distinct;
      std::unique_copy(first, last, std::back_inserter(distinct),
                       [&](ClauseId a, ClauseId b) { return !by_literals(a, b); });
      if (auto missing = find_missing(sorted, distinct)) return IncompleteParity{earliest, std::move(*missing)};
      system.constraints.add({&*first, static_cast<size_t>(last - first)});
      first = last;
    }
  }
  return system;
}

Outcome solve_affine(const Cnf& cnf, const ParitySystem& system, Budget& budget) {
  std::vector<Equation> equations(system.constraints.size());
  for (uint32_t i = 0; i < system.constraints.size(); ++i) {
    // A clause rules out the assignment that sets just its negated variables.
    const Clause clause = cnf[system.constraints[i][0]];
    equations[i].is_odd = !has_odd_negations(clause);
    for (const Lit lit : clause) equations[i].variables.push_back(lit.var());
    std::sort(equations[i].variables.begin(), equations[i].variables.end());
  }

  auto solution = solve_equations(std::move(equations), cnf.variable_count(), budget);
  if (auto* values = std::get_if<Assignment>(&solution)) return Model{std::move(*values)};
  ParityRefutation refutation;
  for (const uint32_t i : std::get<Inconsistency>(solution).equations)
    refutation.constraints.add(system.constraints[i]);
  return refutation;
}

}  // namespace clausewise
