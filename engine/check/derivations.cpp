// Refutations made of forced literals: by propagation, along paths, and in plays of the game.
#include "check/facts.hpp"
#include "check/outcome_checks.hpp"

namespace clausewise::check {
namespace {

bool is_path(const Facts& facts, const Path& path) {
  Lit last = path.start;
  for (const Forced& step : path.steps) {
    if (!facts.force(step, last)) return false;
    last = step.lit;
  }
  return facts.is_declared(path.start);
}

}  // namespace

bool verify(const Formula& formula, const UnitRefutation& refutation) {
  Facts facts(formula.matrix);
  return facts.follow(refutation.steps) && facts.falsify(refutation.conflict);
}

bool verify(const Formula& formula, const PathRefutation& refutation) {
  // Units and paths hold in every play that a winning strategy could produce.
  Facts facts(formula.matrix);
  if (!facts.follow(refutation.units) || !is_path(facts, refutation.there)) return false;
  const Prefix& prefix = formula.prefix;
  const Lit from = refutation.there.start;
  const Lit to = refutation.there.end();
  if (refutation.kind == PathRefutation::Kind::UniversalForced) {
    return prefix.is_universal(from.var()) && prefix.is_universal(to.var()) && from != to;
  }
  if (!is_path(facts, refutation.back) || refutation.back.start != to || refutation.back.end() != from) return false;
  if (refutation.kind == PathRefutation::Kind::Contradiction) return to == ~from;
  return prefix.is_universal(to.var()) && prefix.precedes(from.var(), to.var());
}

bool verify(const Formula& formula, const PlayRefutation& refutation) {
  const Prefix& prefix = formula.prefix;
  if (refutation.first_play.variable_count() != formula.matrix.variable_count()) return false;
  Facts first(formula.matrix);
  for (const Var var : prefix.universals()) first.add(Lit(var, refutation.first_play[var]));
  if (!first.follow(refutation.first_steps)) return false;
  if (!refutation.deviation) return first.falsify(refutation.conflict);

  const Var deviation = *refutation.deviation;
  if (!prefix.is_universal(deviation)) return false;
  Facts second(formula.matrix);
  for (const Var var : prefix.universals()) second.add(Lit(var, refutation.first_play[var] != (var == deviation)));
  for (const Forced& step : refutation.first_steps) {
    if (prefix.precedes(step.lit.var(), deviation)) second.add(step.lit);
  }
  return second.follow(refutation.second_steps) && second.falsify(refutation.conflict);
}

}  // namespace clausewise::check
