// Evidence about the form of the clauses: shapes, renamings, splits and cycles.
#include <algorithm>
#include <set>

#include "check/evidence_checks.hpp"
#include "check/facts.hpp"

namespace clausewise::check {
namespace {

/// Whether no clause weighs more than 2, which stands for 1 so that halves are whole numbers.
bool all_clauses_are_light(const Cnf& cnf, const auto& weight_of) {
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    size_t weight = 0;
    for (const Lit lit : cnf[id]) weight += weight_of(lit);
    if (weight > 2) return false;
  }
  return true;
}

bool is_chain_of_heads(const Cnf& cnf, const Path& path) {
  Lit head = path.start;
  for (const Forced& step : path.steps) {
    if (step.clause >= cnf.size() || head == ~step.lit) return false;
    if (!contains(cnf[step.clause], head) || !contains(cnf[step.clause], ~step.lit)) return false;
    head = step.lit;
  }
  return head == ~path.start;
}

}  // namespace

bool verify(const Cnf& cnf, const ShapeTest& test) {
  const auto weight_of = [&](Lit lit) -> size_t {
    if (test.shape == Shape::TwoCnf) return 1;
    return lit.is_positive() == (test.shape == Shape::Horn) ? 2 : 0;
  };
  if (!test.offender) return all_clauses_are_light(cnf, weight_of);
  if (*test.offender >= cnf.size()) return false;
  size_t weight = 0;
  for (const Lit lit : cnf[*test.offender]) weight += weight_of(lit);
  return weight > 2;
}

bool verify(const Cnf& cnf, const Renaming& renaming) {
  return verify(cnf, Split{renaming.flipped, VarMap<bool>(cnf.variable_count())});
}

bool verify(const Cnf& cnf, const Split& split) {
  const uint32_t count = cnf.variable_count();
  if (split.flipped.variable_count() != count || split.in_two_cnf_part.variable_count() != count) return false;
  return all_clauses_are_light(cnf, [&](Lit lit) -> size_t {
    if (split.in_two_cnf_part[lit.var()]) return 1;
    return lit.is_positive() != split.flipped[lit.var()] ? 2 : 0;
  });
}

bool verify(const Cnf& cnf, const NoRenaming& no_renaming) {
  return is_chain_of_heads(cnf, no_renaming.there) && is_chain_of_heads(cnf, no_renaming.back) &&
         no_renaming.back.start == ~no_renaming.there.start;
}

/// Weights never fall along a chain of heads, so a literal with chains both ways weighs 1/2.
bool verify(const Cnf& cnf, const NoSplit& no_split) {
  if (no_split.clause >= cnf.size()) return false;
  std::set<Var> halves;
  for (const NoRenaming& half : no_split.halves) {
    const Lit lit = half.there.start;
    if (!verify(cnf, half) || !(contains(cnf[no_split.clause], lit) || contains(cnf[no_split.clause], ~lit)))
      return false;
    halves.insert(lit.var());
  }
  return halves.size() == 3;
}

bool verify(const Cnf& cnf, const BadCycle& cycle) {
  const size_t length = cycle.variables.size();
  const std::set<Var> variables(cycle.variables.begin(), cycle.variables.end());
  const std::set<ClauseId> clauses(cycle.clauses.begin(), cycle.clauses.end());
  if (cycle.clauses.size() != length || variables.size() != length || clauses.size() != length) return false;

  int sign_sum = 0;
  for (size_t i = 0; i < length; ++i) {
    if (cycle.clauses[i] >= cnf.size()) return false;
    int neighbours = 0;
    for (const Lit lit : cnf[cycle.clauses[i]]) {
      if (!variables.contains(lit.var())) continue;
      const bool is_chord = lit.var() != cycle.variables[i] && lit.var() != cycle.variables[(i + 1) % length];
      if (is_chord) return false;
      ++neighbours;
      sign_sum += lit.is_positive() ? 1 : -1;
    }
    if (neighbours != 2) return false;
  }
  return sign_sum % 4 != 0;
}

}  // namespace clausewise::check
