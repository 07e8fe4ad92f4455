#include "explain/scene.hpp"

#include <algorithm>
#include <set>

#include "core/propagator.hpp"

namespace clausewise {
namespace {

constexpr size_t kMostSceneClauses = 120;
constexpr size_t kLongestSceneClause = 60;

using LitTest = std::function<bool(Lit)>;

class SceneMaker {
 public:
  SceneMaker(Problem& problem, const Verdict& result) : problem_(problem), result_(result) {}

  Scene operator()(const Model& model) const { return of_model(model.values); }
  Scene operator()(const Strategy& /*strategy*/) const { return make("strategy"); }
  Scene operator()(const LinearStrategy& /*strategy*/) const { return make("strategy"); }
  Scene operator()(const UnitRefutation& /*refutation*/) const { return make("rules"); }
  Scene operator()(const PlayRefutation& /*refutation*/) const { return make("rules"); }
  Scene operator()(const PathRefutation& /*refutation*/) const { return make("implications"); }
  Scene operator()(const ParityRefutation& /*refutation*/) const { return make("parity"); }
  Scene operator()(const Proof& /*proof*/) const { return make("resolution"); }
  Scene operator()(const GameValue& value) const { return make("turns", among(value.first_move)); }
  Scene operator()(const NetworkValue& /*value*/) const { return make("constraints"); }

  Scene operator()(const GaveUp& run) const {
    std::vector<Lit> settled;
    for (uint32_t round = 0; round < run.rounds.size(); ++round)
      settled.insert(settled.end(), run.rounds[round].begin(), run.rounds[round].end());
    return shrinking(settled);
  }
  Scene operator()(const Gap& gap) const { return shrinking(gap.assignment); }
  Scene operator()(const Trap& trap) const { return shrinking(trap.gap.assignment); }
  Scene operator()(const TooHard& too_hard) const {
    // UC(0) does not even propagate.
    return too_hard.level == 0 ? make("shrinking", among(too_hard.gap.assignment)) : shrinking(too_hard.gap.assignment);
  }
  Scene operator()(const TooDeep& /*too_deep*/) const { return make("resolution"); }
  Scene operator()(const SlurByRefutation& /*evidence*/) const { return make("rules"); }
  Scene operator()(const SlurByRenaming& evidence) const { return (*this)(evidence.renaming); }
  std::nullopt_t operator()(const Exhausted& /*exhausted*/) const { return std::nullopt; }

  Scene operator()(const ShapeTest& test) const {
    return marks(
        [&](Lit lit) { return test.shape != Shape::TwoCnf && lit.is_positive() == (test.shape == Shape::Horn); });
  }
  Scene operator()(const Renaming& renaming) const {
    return marks([&](Lit lit) { return lit.is_positive() != renaming.flipped[lit.var()]; });
  }
  Scene operator()(const Split& split) const {
    return marks([&](Lit lit) { return split.in_two_cnf_part[lit.var()]; });
  }
  Scene operator()(const NoSplit& no_split) const {
    return marks([&](Lit lit) {
      return std::any_of(no_split.halves.begin(), no_split.halves.end(),
                         [&](const NoRenaming& half) { return half.there.start.var() == lit.var(); });
    });
  }
  Scene operator()(const IncompleteParity& /*incomplete*/) const { return make("marks"); }
  Scene operator()(const ParitySystem& /*system*/) const { return make("parity"); }
  Scene operator()(const NoRenaming& /*no_renaming*/) const { return make("heads"); }
  Scene operator()(const BadCycle& /*cycle*/) const { return make("balance"); }
  Scene operator()(const ArcTree& tree) const {
    return make("arcs", nullptr, [&](Lit lit) { return lit.is_positive() != tree.flipped[lit.var()]; });
  }
  Scene operator()(const NoTree& no_tree) const {
    return marks(
        [&](Lit lit) { return std::count(no_tree.variables.begin(), no_tree.variables.end(), lit.var()) > 0; });
  }

  Scene of_model(const Assignment& values) const {
    return make("model", [&](Lit lit) { return values[lit.var()] == lit.is_positive(); });
  }

 private:
  static LitTest among(Clause lits) {
    return [set = std::set<Lit>(lits.begin(), lits.end())](Lit lit) { return set.contains(lit); };
  }

  Scene marks(const LitTest& is_marked) const { return make("marks", nullptr, is_marked); }

  Scene shrinking(Clause assignment) const {
    Propagator state(problem_.matrix());
    if (state.propagate()) state.propagate(assignment);
    return make("shrinking", [&](Lit lit) { return state.is_true(lit); });
  }

  /// What the summary cites comes first, then the steps from both ends, then the start of the formula.
  std::set<ClauseId> chosen_clauses(uint32_t total) const {
    std::set<ClauseId> ids;
    const auto take = [&](ClauseId id) {
      if (ids.size() < kMostSceneClauses && id < total) ids.insert(id);
    };
    for (const CitedClause& clause : result_.clauses) take(clause.number - 1);
    const std::vector<Step>& steps = result_.steps;
    for (size_t i = 0; i < steps.size(); ++i) {
      for (const CitedClause& clause : steps[i % 2 == 0 ? i / 2 : steps.size() - 1 - i / 2].clauses)
        take(clause.number - 1);
    }
    for (ClauseId id = 0; id < kMostSceneClauses; ++id) take(id);
    return ids;
  }

  std::vector<Lit> literals_of(ClauseId id) const {
    const std::optional<Network>& network = problem_.document().network;
    if (!network) return {problem_.matrix()[id].begin(), problem_.matrix()[id].end()};
    std::vector<Lit> scope;
    for (const Var var : network->constraints[id].scope) scope.push_back(positive(var));
    return scope;
  }

  Scene make(const char* kind, const LitTest& is_true = nullptr, const LitTest& is_marked = nullptr) const {
    Scene scene{.kind = kind, .clause_count = static_cast<uint32_t>(problem_.document().clause_spans.size())};
    std::set<Lit> lits;
    for (const ClauseId id : chosen_clauses(scene.clause_count)) {
      const std::vector<Lit> clause = literals_of(id);
      if (clause.size() > kLongestSceneClause) continue;
      scene.clauses.push_back({problem_.cite(id), numbers(clause)});
      for (const Lit lit : clause) lits.insert({lit, ~lit});
    }
    for (const Lit lit : lits) {
      if (is_true && is_true(lit)) scene.values.push_back(lit.number());
      if (is_marked && is_marked(lit)) scene.marked.push_back(lit.number());
    }
    for (const Prefix::Block& block : problem_.formula().prefix.blocks()) {
      for (const Var var : block.variables) {
        if (lits.contains(positive(var)))
          scene.prefix.push_back(Lit(var, block.quantifier == Quantifier::Exists).number());
      }
    }
    return scene;
  }

  Problem& problem_;
  const Verdict& result_;
};

}  // namespace

Scene scene_of(Problem& problem, const Outcome& outcome, const SolveResult& result) {
  Scene scene = std::visit(SceneMaker(problem, result), outcome);
  if (!std::holds_alternative<Model>(outcome)) return scene;
  // A model that marking found is best seen as it grows.
  const bool is_all_forced =
      !result.steps.empty() &&
      std::all_of(result.steps.begin(), result.steps.end(), [](const Step& step) { return step.clauses.size() == 1; });
  if (result.graph) {
    scene.kind = "implications";
  } else if (is_all_forced || result.solver == "horn") {
    scene.kind = "rules";
  }
  return scene;
}

std::optional<Scene> scene_of(Problem& problem, const Evidence& evidence, const Verdict& result) {
  return std::visit([&](const auto& found) -> std::optional<Scene> { return SceneMaker(problem, result)(found); },
                    evidence);
}

Scene scene_of(Problem& problem, const Assignment& model, const Verdict& result) {
  return SceneMaker(problem, result).of_model(model);
}

}  // namespace clausewise
