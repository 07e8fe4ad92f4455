#include <algorithm>

#include "certificates/games.hpp"
#include "support/catch.hpp"
#include "support/definitions.hpp"

namespace clausewise::test {
namespace {

bool occurs_in(const Cnf& cnf, Var var) {
  const Occurrences occurrences(cnf);
  return !occurrences[positive(var)].empty() || !occurrences[negative(var)].empty();
}

/// The variables of the outermost block, in which QDIMACS counts the free ones that occur.
std::set<Var> outermost_block(const Formula& game) {
  std::set<Var> block;
  for (const Var var : game.matrix.variables()) {
    if (game.prefix.is_free(var) && occurs_in(game.matrix, var)) block.insert(var);
  }
  const Prefix::Block& first = game.prefix.blocks()[0];
  if (block.empty() || first.quantifier == Quantifier::Exists)
    block.insert(first.variables.begin(), first.variables.end());
  return block;
}

void check_standard_qdimacs(const Formula& written) {
  for (const Prefix::Block& block : written.prefix.blocks()) {
    for (const Var var : block.variables) CHECK(occurs_in(written.matrix, var));
  }
  CHECK((written.prefix.empty() || written.prefix.blocks().back().quantifier == Quantifier::Exists));
}

/// Whether propagation confirms each lemma, and the last is empty.
bool refutes_by_propagation(const std::string& clauses, const std::string& proof) {
  ClauseSet known = clause_set(cnf(clauses));
  const Cnf lemmas = cnf(proof);
  for (ClauseId id = 0; id < lemmas.size(); ++id) {
    if (!has_conflict(unitprop(assign(known, bits(negations(lemmas[id])))))) return false;
    known.insert(bits(lemmas[id]));
  }
  return has_conflict(known);
}

}  // namespace

TEST_CASE("Every solver gives a winning move for just the outermost block, exactly when its player wins") {
  for (const std::string& solver : kGameSolvers) {
    std::array<int, 2> moves{};
    for_seeds(200, [&](Random& random) {
      const Formula game = random_game_for(solver, random);
      if (!game.prefix.has_universals()) return;
      CAPTURE(solver, dimacs(game));
      const SolveResult result = solve(dimacs(game), {.steps = 0, .solver = solver});
      const std::set<Var> block = outermost_block(game);
      const bool answer = is_true(game);
      REQUIRE(result.move.has_value() == (game.prefix.is_universal(*block.begin()) != answer));
      if (!result.move) return;
      std::set<Var> moved;
      for (const Lit lit : lits(*result.move)) moved.insert(lit.var());
      CHECK((moved == block && result.move->size() == block.size()));
      CHECK(is_true(game, bits(lits(*result.move))) == answer);
      ++moves[answer ? 1 : 0];
    });
    CHECK(std::min(moves[0], moves[1]) > 2);
  }
}

TEST_CASE("The formulas that are shown win, for either player") {
  for (const std::string solver : {"renamable-horn", "quantified-2cnf", "affine", "general"}) {
    for_seeds(80, [&](Random& random) {
      const Formula game = random_game_for(solver, random);
      const SolveResult result = solve(dimacs(game), {.steps = 0, .solver = solver});
      if (!result.functions) return;
      std::string claim = "true";
      for (const auto& [variable, name, value, reads] : *result.functions) {
        claim.append(" & (").append(name).append(" <-> (").append(value).append("))");
        for (const Lit read : lits(reads)) CHECK(game.prefix.precedes(read.var(), Lit::from_number(variable).var()));
      }
      std::string matrix = "true";
      for (ClauseId id = 0; id < game.matrix.size(); ++id) {
        matrix += " & (false";
        for (const Lit lit : game.matrix[id])
          matrix += (lit.is_positive() ? " | x_" : " | !x_") + std::to_string(lit.var().number());
        matrix += ")";
      }
      claim += (result.answer == true ? " |= (" : " |= !(") + matrix + ")";
      CAPTURE(solver, claim);
      CHECK(solve(claim, {.steps = 0}).answer == true);
    });
  }
}

TEST_CASE("General search leads with the strategy") {
  CHECK(solve("forall a b exists y: y <-> a xor b", {.solver = "general"}).summary == "True: y can be a ⊕ b.");
  const SolveResult no = solve("exists y forall x: x <-> y", {.solver = "general"});
  CHECK(no.summary == "False: ∀ wins by answering with x = ¬y.");
  CHECK((no.checked && !no.strategy));
}

TEST_CASE("Written QDIMACS binds no unused variable, ends on ∃, and keeps its meaning") {
  for_seeds(300, [](Random& random) {
    const Formula game = random_game_for("quantified-horn", random);
    CAPTURE(dimacs(game));
    const std::string text = convert(dimacs(game), "dimacs").text;
    const Formula written = formula(text);
    check_standard_qdimacs(written);
    check_standard_qdimacs(formula(eliminate(dimacs(game)).dimacs));
    std::vector<Lit> free;
    for (const Var var : game.matrix.variables()) {
      if (game.prefix.is_free(var)) free.emplace_back(var, random.below(2) == 0);
    }
    CHECK(is_true(written, bits(free)) == is_true(game, bits(free)));
    CHECK(dimacs(formula(convert(text, "dimacs").text)) == dimacs(written));
  });
}

TEST_CASE("A DRAT proof comes with the clauses that it refutes, unless they are the text") {
  const auto check_proof = [](const std::string& text, bool valid) {
    CAPTURE(text);
    const SolveResult result = solve(text, {.solver = "general", .valid = valid, .proof = true});
    CHECK(result.needs_cnf);
    CHECK(formula(result.cnf.value()).prefix.empty());
    CHECK(refutes_by_propagation(*result.cnf, result.proof.value()));
  };
  check_proof("((p -> q) -> p) -> p", true);
  check_proof("(a xor b) xor c <-> a xor (b xor c)", true);
  check_proof("p cnf 1 1\n1 -1 0\n", true);
  check_proof("a | b, a -> c, b -> c |= c", false);
  check_proof("a xor b; a <-> b", false);
  check_proof("p cnf 2 2\nx 1 2 0\nx -1 2 0\n", false);
  check_proof("p cnf 1 2\ne 1 0\n1 0\n-1 0\n", false);
  check_proof("[[1], [-1]]", false);

  const std::string plain = "p cnf 1 2\n1 0\n-1 0\n";
  CHECK_FALSE(solve(plain, {.proof = true}).cnf);
  CHECK(solve(plain, {.cnf = true}).cnf);
  CHECK_FALSE(solve("a & !a").cnf);
}

}  // namespace clausewise::test
