// Each recogniser and solver against brute force, through the table, so that witnesses are checked too.
#include "support/catch.hpp"
#include "support/definitions.hpp"
#include "support/formulas.hpp"

namespace clausewise::test {
namespace {

/// Returns the answer.
bool check_solver(const Cnf& clauses, const std::string& solver) {
  const std::string text = dimacs(clauses);
  CAPTURE(text, solver);
  const SolveResult result = solve(text, {.solver = solver});
  CHECK(result.answer == is_satisfiable(clause_set(clauses)));
  CHECK(result.checked);
  if (result.assignment) CHECK(assign(clause_set(clauses), bits(lits(*result.assignment))).empty());
  return result.answer.value();
}

void check_both_answers(const std::string& solver, const std::function<Cnf(Random&)>& draw) {
  std::array<int, 2> seen{};
  for_seeds(1000, [&](Random& random) { ++seen[check_solver(draw(random), solver) ? 1 : 0]; });
  CHECK(std::min(seen[0], seen[1]) > 30);
}

Cnf random_parity(Random& random) {
  Cnf result(7);
  const Cnf equations = random_cnf(random, 7, {1, 2, 3, 4}, 12);
  for (ClauseId id = 0; id < equations.size(); ++id) {
    for (uint32_t flips = 0; flips < 1U << equations[id].size(); ++flips) {
      std::vector<Lit> clause;
      for (const Lit lit : equations[id]) clause.push_back(lit.negated_if((flips >> clause.size() & 1U) != 0));
      random.shuffle(clause);
      if (std::popcount(flips) % 2 == 0) result.add(clause);
    }
  }
  return result;
}

}  // namespace

TEST_CASE("The solvers of the fragments agree with brute force") {
  check_both_answers("horn", [](Random& r) { return random_horn(r, 7, 20); });
  check_both_answers("dual-horn", [](Random& r) { return renamed(random_horn(r, 7, 20), VarMap<bool>(7, true)); });
  check_both_answers("renamable-horn", [](Random& r) {
    const Cnf horn = random_horn(r, 8, 20);
    return renamed(horn, random_flips(r, 8));
  });
  check_both_answers("2cnf", [](Random& r) { return random_cnf(r, 7, {1, 2, 2, 2, 2, 2, 2}, 22); });
  check_both_answers("affine", random_parity);
  check_both_answers("auto", [](Random& r) { return random_cnf(r, 6, {1, 2, 3, 3, 3, 3}, 30); });
}

TEST_CASE("q-Horn is solved when both parts matter") {
  check_both_answers("q-horn", [](Random& random) {
    Cnf clauses = random_horn(random, 4, 5);
    for (uint32_t left = random.below(20); left > 0; --left) {
      clauses.add(
          {negative(Var(random.below(4))), Lit::from_index(8 + random.below(6)), Lit::from_index(8 + random.below(6))});
    }
    return renamed(clauses, random_flips(random, 7));
  });
}

TEST_CASE("Horn gives the least model") {
  for_seeds(300, [](Random& random) {
    const Cnf clauses = random_horn(random, 7, 10);
    const auto least = solve(dimacs(clauses), {.solver = "horn"}).assignment;
    for (const Bits model : models_of(clauses)) CHECK((bits(lits(least.value())) & 0x55555555U & ~model) == 0);
  });
}

TEST_CASE("Every solver copes with the empty formula and the empty clause") {
  for (const SolverStatus& solver : classify("p cnf 0 0").solvers) {
    CAPTURE(solver.name);
    CHECK(solve("p cnf 0 0", {.solver = solver.name}).answer == true);
    CHECK(solve("p cnf 1 2\n1 0\n0", {.solver = solver.name}).answer == false);
  }
  for (const char* text : {"p cnf 0 0", "p cnf 0 1\n0"}) {
    for (const MemberResult& entry : classify(text).classes) CHECK(entry.answer == true);
  }
}

TEST_CASE("The recognisers agree with the definitions") {
  const auto [name, definition] = GENERATE(table<std::string, bool (*)(const Cnf&)>(
      {{"renamable-horn", is_renamable_horn}, {"q-horn", is_q_horn}, {"balanced", is_balanced}}));
  std::array<int, 2> seen{};
  for_seeds(600, [&, &name = name, &definition = definition](Random& random) {
    const Cnf clauses =
        name == "balanced" ? random_cnf(random, 6, {2, 2, 3}, 7) : random_cnf(random, 7, {2, 2, 3, 3, 12}, 16);
    const std::string text = dimacs(clauses);
    CAPTURE(name, text);
    const bool is_member = definition(clauses);
    CHECK(member(text, name).answer == is_member);
    ++seen[is_member ? 1 : 0];
  });
  CHECK(std::min(seen[0], seen[1]) > 30);
}

TEST_CASE("A long clause takes part in a renaming through its ladder") {
  const std::string long_clause = "a | b | c | d | e | f | g | h\n";
  CHECK(member(long_clause + "!a | !b", "renamable-horn").answer == true);
  CHECK(member(long_clause + "!b | !g | x\n!b | !g | !x", "renamable-horn").answer == false);
}

TEST_CASE("A parity constraint that lacks a clause is not affine") {
  const MemberResult result = member("1 2 3 0\n-1 -2 3 0\n3 -1 -2 0\n1 -2 -3 0", "affine");
  CHECK(result.answer == false);
  CHECK(contains(result.summary, "¬x₁ ∨ x₂ ∨ ¬x₃ is missing"));
}

TEST_CASE("Solve takes the cheapest solver, and says when there is none") {
  const auto [text, solver] = GENERATE(table<std::string, std::string>({
      {"a & b -> c", "horn"},
      {"a | b", "2cnf"},
      {"a | b | c", "dual-horn"},
      {"a | b | !c | !d", "renamable-horn"},
      {"a xor b xor c", "affine"},
      {"(a | b | c) & (!a | !b | !c)", "slur"},
      {"forall x exists y: x <-> y", "quantified-horn"},
      {"forall x exists y: x xor y", "quantified-2cnf"},
      {"forall x y exists z: x xor y xor z", "affine"},
      {"forall x exists y z: (x | y | z) & (!x | !y | !z)", "general"},
  }));
  CHECK(solve(text).solver == solver);
  CHECK(contains(solve(text).choice, "no tractable class") == (solver == "general"));
}

TEST_CASE("A solver that does not apply points at the reason") {
  CHECK(error_of([] { solve("a\n  b | c", {.solver = "horn"}); }) ==
        "2:3: The formula is not Horn: b ∨ c (line 2) has 2 positive literals.");
  CHECK(error_of([] {
          solve("exists y forall x: x", {.solver = "2cnf"});
        }).starts_with("1:10: This solver takes no universal"));
}

}  // namespace clausewise::test
