#include <algorithm>

#include "certificates/certificate_reader.hpp"
#include "certificates/games.hpp"
#include "support/definitions.hpp"

namespace clausewise::test {
namespace {

Var variable_of(uint32_t aiger_literal) { return Var(aiger_literal / 2 - 1); }

/// Whether the clauses have this value under all inputs. `literals` are the circuit's for the formula's variables.
bool always_gives(const Formula& game, const AigerCircuit& circuit, const VarMap<uint32_t>& literals, bool value) {
  const ClauseSet clauses = clause_set(game.matrix);
  for (uint32_t play = 0; play < 1U << circuit.inputs.size(); ++play) {
    const std::map<uint32_t, bool> values = circuit.values(play);
    std::vector<Lit> all;
    for (const Var var : game.matrix.variables()) all.emplace_back(var, values.at(literals[var]));
    if (assign(clauses, bits(all)).empty() != value) return false;
  }
  return true;
}

/// As QBFcert's CertCheck does it: along every path from each output, as far as the formula's variables. Returns the
/// number of steps, or nothing if a function reads a later variable.
std::optional<size_t> walk_the_functions(const Formula& game, const AigerCircuit& circuit) {
  std::map<uint32_t, std::array<uint32_t, 2>> operands;
  for (const auto& [own, a, b] : circuit.gates) operands[own] = {a, b};
  size_t steps = 0;
  for (const uint32_t output : circuit.outputs) {
    for (std::vector<uint32_t> pending{output}; !pending.empty(); ++steps) {
      const std::array<uint32_t, 2> read = operands.at(pending.back());
      pending.pop_back();
      for (const uint32_t literal : read) {
        if (literal / 2 > game.matrix.variable_count()) {
          pending.push_back(literal & ~1U);
        } else if (literal > 1 && game.prefix.precedes(variable_of(output), variable_of(literal))) {
          return std::nullopt;
        }
      }
    }
  }
  return steps;
}

/// What CertCheck demands, and what the SAT solver behind it would find.
void check_as_qbfcert(const std::string& qdimacs, const std::string& certificate, bool answer) {
  CAPTURE(qdimacs, certificate);
  const Formula game = formula(qdimacs);
  const AigerCircuit circuit(certificate);
  VarMap<uint32_t> literals(game.matrix.variable_count());
  REQUIRE(circuit.inputs.size() + circuit.outputs.size() == literals.variable_count());
  for (const bool is_output : {false, true}) {
    for (const uint32_t literal : is_output ? circuit.outputs : circuit.inputs) {
      REQUIRE((literal % 2 == 0 && literal >= 2 && literal / 2 <= literals.variable_count()));
      REQUIRE(std::exchange(literals[variable_of(literal)], literal) == 0);
      REQUIRE(game.prefix.is_universal(variable_of(literal)) == (is_output != answer));
    }
  }
  const auto tells_the_winner = [&](const std::vector<uint32_t>& ports) {
    return !ports.empty() && !game.prefix.is_free(variable_of(ports[0]));
  };
  CHECK((game.prefix.empty() || tells_the_winner(circuit.inputs) || tells_the_winner(circuit.outputs)));
  CHECK(walk_the_functions(game, circuit).has_value());
  CHECK(always_gives(game, circuit, literals, answer));
}

void check_compact(const Formula& game, const std::string& text, bool answer) {
  CAPTURE(dimacs(game), text);
  const AigerCircuit circuit(text);
  CHECK(circuit.largest == circuit.inputs.size() + circuit.gates.size());
  VarMap<uint32_t> literals(kGameVariables);
  size_t inputs = 0;
  size_t outputs = 0;
  for (const Var var : game.prefix.order_of_play(kGameVariables))
    literals[var] =
        game.prefix.is_universal(var) == answer ? circuit.inputs.at(inputs++) : circuit.outputs.at(outputs++);
  CHECK(always_gives(game, circuit, literals, answer));
}

}  // namespace

TEST_CASE("Every solver gives the winner's strategy as AIGER, in both numberings") {
  for (const std::string& solver : kGameSolvers) {
    std::array<int, 2> seen{};
    for_seeds(60, [&](Random& random) {
      const Formula game = random_game_for(solver, random);
      if (!game.prefix.has_universals()) return;
      CAPTURE(solver);
      const std::string text = dimacs(game);
      const bool answer = is_true(game);
      check_compact(game, solve(text, {.solver = solver, .aiger = true}).aiger.value(), answer);
      const SolveResult own = solve(text, {.solver = solver, .aiger = true, .numbering = "qbfcert"});
      CHECK((own.checked && !own.cnf));
      check_as_qbfcert(text, own.aiger.value(), answer);
      const SolveResult tidy = solve(text, {.solver = solver, .aiger = true, .numbering = "qbfcert", .cnf = true});
      check_as_qbfcert(tidy.cnf.value(), tidy.aiger.value(), answer);
      ++seen[answer ? 1 : 0];
    });
    CHECK(std::min(seen[0], seen[1]) > 5);
  }
}

TEST_CASE("A certificate for a typed formula comes with its clauses, and has a gate for each added variable") {
  for (const std::string text :
       {"forall a b c d e f g exists y: y <-> a xor b xor c xor d xor e xor f xor g", "exists y forall x: x | y",
        "forall u x exists v y: x <-> y", "exists y forall x: x <-> y", "forall x: x -> p |= forall x: x -> p | q"}) {
    const SolveResult result = solve(text, {.aiger = true, .numbering = "qbfcert"});
    check_as_qbfcert(result.cnf.value(), result.aiger.value(), result.answer != result.is_entailment);
  }
  CHECK_FALSE(solve("exists y forall x: x | y", {.aiger = true}).cnf);
  CHECK_FALSE(solve("a | b", {.aiger = true}).has_aiger);
  CHECK(contains(error_of([] { solve("a", {.numbering = "mine"}); }), "compact or qbfcert"));
}

TEST_CASE("QBFcert's walk through a chain of sums stays short") {
  const StudyResult result =
      study("let n = 40\nforall x[1..n] exists y[1..n]: y[1] <-> x[1]; all i in 2..n: y[i] <-> y[i-1] xor x[i]",
            "aiger", {.numbering = "qbfcert"});
  CHECK(result.checked);
  CHECK(walk_the_functions(formula(result.outputs.at(1).text), AigerCircuit(result.outputs[0].text)).value() < 4000);
}

TEST_CASE("The study of AIGER serves either player, and any number of universals") {
  const std::string clauses =
      ": all i in 1..n: (y[i] <-> x[i] & x[i+1]) & (z[i] <-> x[i] | x[i+1]) & (w[i] xor y[i] xor z[i])";
  const StudyResult yes = study("let n = 15\nforall x[1..n+1] exists y[1..n] z[1..n] w[1..n]" + clauses, "aiger");
  CHECK((yes.answer == true && yes.checked));
  CHECK(AigerCircuit(yes.outputs.at(0).text).inputs.size() == 16);
  const StudyResult no = study("let n = 15\nexists y[1..n] z[1..n] w[1..n] forall x[1..n+1]" + clauses, "aiger");
  CHECK((no.answer == false && no.checked));
  CHECK(AigerCircuit(no.outputs.at(0).text).outputs.size() == 16);
}

}  // namespace clausewise::test
