#include "support/catch.hpp"
#include "support/definitions.hpp"
#include "support/formulas.hpp"

namespace clausewise::test {
namespace {

/// Plays the strategy against every universal assignment.
bool wins(const Formula& game, const std::vector<StrategyEntry>& strategy) {
  for (const Bits values : assignments(game.matrix.variable_count())) {
    Bits play = values;
    for (const StrategyEntry& entry : strategy) {
      const Lit own = Lit::from_number(entry.variable);
      const std::vector<Lit> term = lits(entry.literals.value_or(Literals{}));
      for (const Lit lit : term) {
        if (!game.prefix.is_universal(lit.var()) || !game.prefix.precedes(lit.var(), own.var())) return false;
      }
      const bool value =
          entry.literals && (entry.is_disjunction ? (bits(term) & values) != 0 : (bits(term) & ~values) == 0);
      play = (play & ~bits(std::vector{own, ~own})) | bits(std::vector{own.negated_if(!value)});
    }
    if (!assign(clause_set(game.matrix), play).empty()) return false;
  }
  return true;
}

void check_solver(const std::string& solver, const std::function<Formula(Random&)>& draw) {
  std::array<int, 2> seen{};
  for_seeds(1500, [&](Random& random) {
    const Formula game = draw(random);
    const std::string text = dimacs(game);
    CAPTURE(text, solver);
    const SolveResult result = solve(text, {.solver = solver});
    REQUIRE(result.answer == is_true(game));
    CHECK(result.checked);
    if (result.strategy) CHECK(wins(game, *result.strategy));
    if (result.move) CHECK(is_true(game, bits(lits(*result.move))) == result.answer);
    ++seen[result.answer == true ? 1 : 0];
  });
  CHECK(std::min(seen[0], seen[1]) > 100);
}

}  // namespace

TEST_CASE("Quantified Horn agrees with playing the game out") {
  check_solver("quantified-horn", [](Random& r) { return random_quantified_horn(r, 7, 14); });
}

TEST_CASE("Quantified dual and renamable Horn agree with playing the game out") {
  for (const std::string solver : {"dual-horn", "renamable-horn"}) {
    check_solver(solver, [&](Random& random) {
      const Formula horn = random_quantified_horn(random, 7, 10);
      return Formula{horn.prefix,
                     renamed(horn.matrix, solver == "dual-horn" ? VarMap<bool>(7, true) : random_flips(random, 7))};
    });
  }
}

TEST_CASE("Quantified 2-CNF agrees with playing the game out") {
  check_solver("quantified-2cnf", [](Random& r) { return Formula{random_prefix(r, 7), random_cnf(r, 7, {2}, 9)}; });
}

TEST_CASE("General QBF agrees with playing the game out, and its first move wins") {
  check_solver("general", [](Random& r) { return Formula{random_prefix(r, 10), random_cnf(r, 10, {3, 4, 5}, 30)}; });
  CHECK(solve("exists a forall x y exists z: (a | x) & (x xor y xor z)").move == Literals{1});
  CHECK(solve("forall x y exists z: (!x | y | z) & (!x | y | !z)", {.solver = "general"}).move == Literals{1, -2});
}

TEST_CASE("The K₂ model is the BSZ model, not the canonical one") {
  CHECK(solve("∀a ∀b ∃y (a → y) ∧ (b → y)").strategy.value().at(0).literals == Literals{});
}

TEST_CASE("Sets of universals are right across the border between strips") {
  // Each y needs its own x and the y before it; the ring then gives nothing new.
  constexpr int kCount = 600;
  std::string text;
  for (int i = 1; i <= kCount; ++i) text += "forall x" + std::to_string(i) + " exists y" + std::to_string(i) + " ";
  text += ":\nx1 -> y1\ny600 -> y1\n";
  for (int i = 2; i <= kCount; ++i)
    text += "x" + std::to_string(i) + " & y" + std::to_string(i - 1) + " -> y" + std::to_string(i) + "\n";
  const std::vector<StrategyEntry> strategy = solve(text + "y600 -> x257").strategy.value();
  for (size_t i = 0; i < kCount; ++i) CHECK(strategy.at(i).literals.value().size() == i + 1);
  CHECK(solve(text + "y256 -> x257").answer == false);
}

TEST_CASE("Across many strips, the bit sets give the model of the written-out expansion") {
  for_seeds(12, [](Random& random) {
    constexpr uint32_t kUniversals = 600;
    constexpr uint32_t kExistentials = 30;
    Formula horn;
    for (uint32_t i = 0; i < kUniversals; ++i) {
      horn.prefix.bind(Quantifier::Forall, Var(kExistentials + i));
      if (i % 20 == 19) horn.prefix.bind(Quantifier::Exists, Var(i / 20));
    }
    horn.matrix.declare_variables(kExistentials + kUniversals);
    for (uint32_t rule = 0; rule < 2 * kExistentials; ++rule) {
      std::vector<Lit> clause{positive(Var(rule % kExistentials))};
      for (uint32_t i = rule % 3 == 0 ? 0 : random.below(8); i > 0; --i)
        clause.push_back(negative(Var(random.below(kExistentials))));
      for (int i = 0; i < 150; ++i) clause.push_back(negative(Var(kExistentials + random.below(kUniversals))));
      horn.matrix.add(clause);
    }
    const auto fast = solve(dimacs(horn), {.solver = "quantified-horn"}).strategy.value();
    const auto slow = solve(dimacs(horn), {.solver = "quantified-horn-expansion"}).strategy.value();
    for (uint32_t i = 0; i < kExistentials; ++i) CHECK(fast.at(i).literals == slow.at(i).literals);
  });
}

TEST_CASE("Free variables are chosen first, and the result says so") {
  const SolveResult result = solve("forall x: x <-> z");
  CHECK(result.answer == false);
  CHECK(contains(result.notes.at(0), "z is free"));
  CHECK(solve("forall x: x | z", {.valid = true}).counterexample == Literals{-2});
  CHECK(solve("exists x: x xor z", {.valid = true}).checked);
}

}  // namespace clausewise::test
