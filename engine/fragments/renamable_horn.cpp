#include "fragments/renamable_horn.hpp"

#include <utility>

#include "fragments/head_graph.hpp"
#include "fragments/horn.hpp"
#include "fragments/shape.hpp"

namespace clausewise {
namespace {

class Renamer {
 public:
  explicit Renamer(const VarMap<bool>& flipped) : flipped_(flipped) {}

  void operator()(Model& model) const { rename(model.values); }
  void operator()(UnitRefutation& refutation) const { rename(refutation.steps); }

  void operator()(PathRefutation& refutation) const {
    for (Path* path : {&refutation.there, &refutation.back}) {
      rename(path->start);
      rename(path->steps);
    }
    rename(refutation.units);
  }

  void operator()(PlayRefutation& refutation) const {
    rename(refutation.first_play);
    rename(refutation.first_steps);
    rename(refutation.second_steps);
  }

  void operator()(Strategy& strategy) const {
    Rows<Lit> conjunctions;
    std::vector<Lit> row;
    for (uint32_t i = 0; i < strategy.conjunctions.size(); ++i) {
      row.assign(strategy.conjunctions[i].begin(), strategy.conjunctions[i].end());
      for (Lit& lit : row) rename(lit);
      conjunctions.add(row);
    }
    strategy.conjunctions = std::move(conjunctions);
    rename(strategy.negated);
  }

  /// The solvers of the Horn family give no other outcome.
  void operator()(auto& /*outcome*/) const {}

 private:
  void rename(Lit& lit) const { lit = lit.negated_if(flipped_[lit.var()]); }
  void rename(Derivation& steps) const {
    for (Forced& step : steps) rename(step.lit);
  }
  void rename(Assignment& values) const {
    for (const Var var : Variables(values.variable_count())) values[var] = values[var] != flipped_[var];
  }

  const VarMap<bool>& flipped_;
};

}  // namespace

Evidence find_renaming(const Cnf& cnf) {
  Renaming renaming{VarMap<bool>(cnf.variable_count())};
  if (!test_shape(cnf, Shape::Horn).offender) return renaming;

  const HeadGraph graph(cnf);
  for (const Var var : cnf.variables()) {
    if (graph.is_undecidable(var)) return graph.explain_undecidable(var);
    renaming.flipped[var] = graph.is_head(negative(var));
  }
  return renaming;
}

Renaming flip_all(const Cnf& cnf) { return {VarMap<bool>(cnf.variable_count(), true)}; }

Outcome renamed(Outcome outcome, const VarMap<bool>& flipped) {
  std::visit(Renamer(flipped), outcome);
  return outcome;
}

Outcome solve_renamable_horn(const Cnf& cnf, const Renaming& renaming, Trace* trace) {
  Outcome outcome = solve_horn(renamed(cnf, renaming.flipped), trace);
  for (TraceEvent& event : trace != nullptr ? trace->events() : std::span<TraceEvent>()) {
    event.lit = event.lit.negated_if(renaming.flipped[event.lit.var()]);
  }
  return renamed(std::move(outcome), renaming.flipped);
}

}  // namespace clausewise
