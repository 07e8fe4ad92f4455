// Parity constraints: that clauses form them, that they do not, and that they add up to what ∃ cannot meet.
#include <algorithm>
#include <set>

#include "check/evidence_checks.hpp"
#include "check/outcome_checks.hpp"

namespace clausewise::check {
namespace {

std::vector<Lit> sorted(Clause clause) {
  std::vector<Lit> literals(clause.begin(), clause.end());
  std::sort(literals.begin(), literals.end());
  return literals;
}

/// The parity of the one assignment that the clause rules out.
bool rules_out_odd(Clause clause) {
  bool odd = false;
  for (const Lit lit : clause) odd = odd == lit.is_positive();
  return odd;
}

bool are_siblings(const std::vector<Lit>& a, const std::vector<Lit>& b) {
  return rules_out_odd(a) == rules_out_odd(b) &&
         std::equal(a.begin(), a.end(), b.begin(), b.end(), [](Lit x, Lit y) { return x.var() == y.var(); });
}

}  // namespace

bool is_parity_constraint(const Cnf& cnf, std::span<const ClauseId> clauses) {
  std::set<std::vector<Lit>> distinct;
  for (const ClauseId id : clauses) {
    if (id >= cnf.size() || !are_siblings(*distinct.insert(sorted(cnf[id])).first, sorted(cnf[clauses[0]])))
      return false;
  }
  if (distinct.empty()) return false;
  const size_t width = distinct.begin()->size();
  return width == 0 || (width <= 32 && distinct.size() == uint64_t{1} << (width - 1));
}

bool verify(const Formula& formula, const ParityRefutation& refutation) {
  const Cnf& cnf = formula.matrix;
  VarMap<bool> in_sum(cnf.variable_count());
  bool sum_is_odd = false;
  for (uint32_t i = 0; i < refutation.constraints.size(); ++i) {
    if (!is_parity_constraint(cnf, refutation.constraints[i])) return false;
    const Clause clause = cnf[refutation.constraints[i][0]];
    for (const Lit lit : clause) in_sum[lit.var()].flip();
    sum_is_odd = sum_is_odd == rules_out_odd(clause);
  }
  // Whoever sets the last variable of the sum decides whether it holds.
  std::optional<Var> last;
  for (const Var var : cnf.variables()) {
    if (in_sum[var] && (!last || formula.prefix.precedes(*last, var))) last = var;
  }
  return last ? formula.prefix.is_universal(*last) : sum_is_odd;
}

bool verify(const Cnf& cnf, const ParitySystem& system) {
  std::vector<bool> is_covered(cnf.size());
  for (uint32_t i = 0; i < system.constraints.size(); ++i) {
    if (!is_parity_constraint(cnf, system.constraints[i])) return false;
    for (const ClauseId id : system.constraints[i]) is_covered[id] = true;
  }
  return is_covered == std::vector<bool>(cnf.size(), true);
}

bool verify(const Cnf& cnf, const IncompleteParity& incomplete) {
  const std::vector<Lit> missing = sorted(incomplete.missing);
  if (incomplete.clause >= cnf.size() || !are_siblings(sorted(cnf[incomplete.clause]), missing)) return false;
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    if (cnf[id].size() == missing.size() && std::all_of(cnf[id].begin(), cnf[id].end(), [&](Lit lit) {
          return std::binary_search(missing.begin(), missing.end(), lit);
        })) {
      return false;
    }
  }
  return true;
}

}  // namespace clausewise::check
