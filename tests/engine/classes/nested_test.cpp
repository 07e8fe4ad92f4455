// The solver uc:K.
#include "check/judge.hpp"
#include "support/catch.hpp"
#include "support/definitions.hpp"
#include "support/formulas.hpp"
#include "support/verdicts.hpp"

namespace clausewise::test {
namespace {

SolveResult solve_nested(const std::string& text, uint32_t level, uint32_t seed = 1, const Literals& choices = {}) {
  Options options;
  options.solver = "uc:" + std::to_string(level);
  options.seed = seed;
  options.choices = choices;
  return solve(text, options);
}

/// With g = 0 it has no model, which takes propagation nested 3 deep to see.
std::string guarded_cube() {
  std::string text = "p cnf 4 8\n";
  for (const char* signs : {"2 3 4", "2 3 -4", "2 -3 4", "2 -3 -4", "-2 3 4", "-2 3 -4", "-2 -3 4", "-2 -3 -4"})
    text += std::string("1 ") + signs + " 0\n";
  return text;
}

}  // namespace

TEST_CASE("uc:K never gives up on UC(K) or CANON(K), and can be made to outside UC(K)") {
  uint32_t refuted = 0;
  uint32_t trapped = 0;
  for_seeds(120, [&](Random& random) {
    const Cnf drawn = random.coin() ? random_trap(random, 6) : random_cnf(random, 5, {3, 3, 4}, 50);
    const std::string text = dimacs(drawn);
    const ClauseSet clauses = clause_set(drawn);
    const uint32_t least = std::max(1U, hardness(clauses));
    for (const uint32_t level : {least, std::max(1U, canon_level(clauses)), 30U}) {
      const SolveResult result = solve_nested(text, level, random.below(1000));
      CHECK((result.answer == is_satisfiable(clauses) && is_checked(result)));
    }
    if (least == 1) return;
    refuted += is_satisfiable(clauses) ? 0 : 1;
    ++trapped;
    const Literals choices = member(text, "uc:" + std::to_string(least - 1)).witness.choices.value();
    CHECK(solve_nested(text, least - 1, 1, choices).reason == "the algorithm gave up");
  });
  CHECK((refuted > 5 && trapped > 30));
}

TEST_CASE("The steps of uc:K show the look-aheads that fail, and no others") {
  const SolveResult result = solve_nested("a | x | y; a | x | !y; a | !x | y; a | !x | !y", 2, 1, {-1});
  std::vector<std::string> statements;
  for (const Step& step : result.steps) statements.push_back(step.statement);
  CHECK(statements == std::vector<std::string>{"a = 0", "x = 1 fails", "x = 0 fails", "a = 0 fails", "a = 1"});
  CHECK(contains(result.steps[0].text, "Supposed"));
  CHECK(contains(result.steps[4].text, "The other value"));
}

TEST_CASE("A run of uc:K by hand takes one choice a round") {
  Options options;
  options.choices = {-1};
  CHECK(contains(run(guarded_cube(), "uc:2", options).summary, "Round 2: choose a variable"));
  options.choices = {-1, 2};
  CHECK(run(guarded_cube(), "uc:2", options).state == "gave up");
  CHECK(run(guarded_cube(), "uc:3", options).state == "satisfiable");
}

TEST_CASE("The checker refuses a run of uc:K that would not have given up") {
  const Cnf cube = cnf(guarded_cube());
  const auto holds_for = [&](uint32_t level, const std::vector<int>& choices, int last, ClassId claim) {
    GaveUp run{{SlurVariant::Kind::Nested, level}, {}, lits({last})};
    for (const int choice : choices) run.rounds.add(lits({choice}));
    return check::Judge::membership(cube, {claim, false}, run).holds();
  };
  const auto uc = [](uint32_t level) { return ClassId{ClassId::Kind::UnitRefutationComplete, level}; };
  CHECK(holds_for(2, {-1}, 2, uc(2)));
  CHECK(!holds_for(2, {-1}, 2, uc(3)));
  CHECK(!holds_for(2, {-1}, 2, {ClassId::Kind::SlurLevel, 2}));
  CHECK(!holds_for(3, {-1}, 2, uc(3)));
  CHECK(!holds_for(1, {-1}, 2, uc(1)));
  CHECK(!holds_for(2, {}, 2, uc(2)));
  CHECK(!holds_for(2, {-1, 2}, 3, uc(2)));
  CHECK(!holds_for(2, {-1}, 1, uc(2)));
}

TEST_CASE("Each class around SLUR names the algorithm that never gives up on it") {
  for (const auto& [name, algorithm] : {std::pair{"canon:0", "uc:1"},
                                        {"canon:3", "uc:3"},
                                        {"uc:2", "uc:2"},
                                        {"slur-star:2", "slur-star:2"},
                                        {"extended-horn", "slur"},
                                        {"horn", ""}})
    CHECK(member("a | b", name).algorithm == algorithm);
}

}  // namespace clausewise::test
