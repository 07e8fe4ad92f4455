// Strategies as circuits: the user's own, the engine's for download, and equivalence models.
#include "api/studies.hpp"
#include "check/outcome_checks.hpp"
#include "check/quantified_checks.hpp"
#include "fragments/renamable_horn.hpp"
#include "fragments/shape.hpp"
#include "quantified/equivalence.hpp"
#include "quantified/quantified_horn.hpp"
#include "quantified/quantified_two_cnf.hpp"
#include "quantified/semilattice.hpp"

namespace clausewise {
namespace {

constexpr size_t kMostReadableTerms = 16;
constexpr uint64_t kWorkForReadableFormulas = 20'000'000;
constexpr size_t kMostEnumeratedInputs = 10;
constexpr size_t kMostUniversalsInTables = 12;

/// A play with at most one 0 under which the wire is false.
std::optional<std::vector<Lit>> beating_partial_play(Problem& problem, const Circuit& circuit, Lit matrix) {
  const std::vector<Var> universals = problem.formula().prefix.universals();
  for (size_t zero = 0; zero <= universals.size(); ++zero) {
    problem.budget().spend(circuit.wire_count());
    Assignment values(circuit.input_count(), true);
    if (zero < universals.size()) values[universals[zero]] = false;
    if (holds(circuit.evaluate(values), matrix)) continue;
    std::vector<Lit> play;
    play.reserve(universals.size());
    for (const Var var : universals) play.emplace_back(var, values[var]);
    return play;
  }
  return std::nullopt;
}

/// Definition 16, word for word: under each setting of the free variables, the formula is true just
/// if the functions survive every play.
bool is_equivalent_by_enumeration(Problem& problem, CircuitStrategy strategy) {
  const std::vector<Var> free = problem.free_variables();
  const std::vector<Var> universals = problem.formula().prefix.universals();
  const Lit matrix = strategy.substitute(problem.matrix());
  Assignment values(problem.matrix().variable_count());
  for (uint32_t row = 0; row < 1U << free.size(); ++row) {
    std::vector<Lit> setting;
    for (size_t i = 0; i < free.size(); ++i) setting.emplace_back(free[i], values[free[i]] = (row >> i & 1U) != 0);
    bool survives = true;
    for (uint32_t play = 0; play < 1U << universals.size(); ++play) {
      for (size_t i = 0; i < universals.size(); ++i) values[universals[i]] = (play >> i & 1U) != 0;
      problem.budget().spend(strategy.circuit.wire_count());
      survives = survives && holds(strategy.circuit.evaluate(values), matrix);
    }
    const Formula fixed{problem.formula().prefix, assigned(problem.matrix(), setting)};
    if (survives != std::holds_alternative<Strategy>(solve_quantified_horn(fixed, problem.budget()))) return false;
  }
  return true;
}

/// Returns the method.
std::string verify_equivalence(Problem& problem, const CircuitStrategy& strategy) {
  require_checked(check::looks_only_back(problem.formula(), strategy, true));
  if (problem.free_variables().size() + problem.formula().prefix.universals().size() <= kMostEnumeratedInputs) {
    require_checked(is_equivalent_by_enumeration(problem, strategy));
    return "by trying all values of the free variables and the universals";
  }
  require_checked(
      !certified_model(equivalence_failure(problem.formula(), strategy, problem.budget()), problem.budget()));
  return "by the SAT solver, whose proof was checked";
}

/// Nothing for a false formula.
std::optional<CircuitStrategy> winning_circuit(Problem& problem) {
  const Formula& formula = problem.formula();
  std::optional<Outcome> outcome;
  if (const Evidence evidence = find_renaming(formula.matrix);
      const auto* renaming = std::get_if<Renaming>(&evidence)) {
    outcome = solve_renamed_quantified_horn(formula, renaming->flipped, problem.budget());
  } else if (!test_shape(formula.matrix, Shape::TwoCnf).offender) {
    outcome = solve_quantified_two_cnf(formula);
  }
  if (outcome) {
    const auto* strategy = std::get_if<Strategy>(&*outcome);
    return strategy != nullptr ? std::optional(as_circuit(formula, *strategy)) : std::nullopt;
  }
  if (formula.prefix.universals().size() > kMostUniversalsInTables) {
    throw Error(Error::Kind::NotApplicable,
                "Outside the tractable classes, a strategy is built only for up to 12 universals.");
  }
  const std::optional<TableStrategy> tables = find_table_model(formula, problem.budget());
  return tables ? std::optional(as_circuit(formula, *tables)) : std::nullopt;
}

}  // namespace

void study_users_model(Problem& problem, StudyResult& result) {
  const Notation& say = problem.notation();
  const std::string& input = problem.options().input;
  const TypedStrategy typed = read_functions(input, {0, static_cast<uint32_t>(input.size())}, problem.document());
  result.answer = false;
  if (typed.peek) {
    const std::string own = say.name(typed.peek->function);
    const std::string other = say.name(typed.peek->at);
    result.summary = "Not a model: " + own + " may not look at " + other + ", which is " +
                     (problem.formula().prefix.is_universal(typed.peek->at) ? "chosen after it." : "not universal.");
    return;
  }
  require_checked(check::looks_only_back(problem.formula(), typed.strategy, false));
  const auto partial_play = beating_partial_play(problem, typed.strategy.circuit, typed.matrix);
  const auto play = partial_play ? partial_play : beating_play(problem, typed.strategy.circuit, typed.matrix);
  result.checked = true;
  result.answer = !play;
  result.is_partial_model = !partial_play;
  if (problem.formula().prefix.has_universals())
    result.notes.emplace_back(
        partial_play ? "It is no Z≤1-partial model either: that play has at most one 0."
        : play       ? "Yet it is a Z≤1-partial model: it survives every play with at most one 0."
                     : "So it is also a Z≤1-partial model, which has to survive only the plays with at most one 0.");
  if (!play) {
    result.summary = "It is a model: these values make the formula true.";
    if (!problem.formula().prefix.has_universals()) return;
    result.summary = "It is a model: it wins against every play.";
    result.outputs = {aiger_output(problem, typed.strategy, false)};
    return;
  }
  result.counterexample = numbers(*play);
  result.summary = play->empty() ? "Not a model: these values make the formula false."
                                 : "Not a model: it loses to " + say.settings(*play) + ".";
  Assignment values(problem.matrix().variable_count());
  for (const Lit lit : *play) values[lit.var()] = lit.is_positive();
  values = typed.strategy.circuit.evaluate(values);
  const auto is_false = [&](Lit lit) {
    return !problem.document().is_definition(lit.var()) && !holds(values, typed.strategy.wire(lit));
  };
  for (ClauseId id = 0; id < problem.matrix().size() && result.clauses.empty(); ++id) {
    if (!std::all_of(problem.matrix()[id].begin(), problem.matrix()[id].end(), is_false)) continue;
    result.clauses = {problem.cite(id)};
    result.notes.insert(result.notes.begin(), "That makes " + problem.mention(id) + " false.");
  }
}

void study_aiger(Problem& problem, StudyResult& result) {
  std::optional<CircuitStrategy> strategy = winning_circuit(problem);
  if (!strategy) return report_false(result);
  result.outputs = {aiger_output(problem, *strategy, false)};
  const Lit matrix = strategy->substitute(problem.matrix());
  require_checked(check::looks_only_back(problem.formula(), *strategy, false) &&
                  !beating_play(problem, strategy->circuit, matrix));
  result.answer = true;
  result.checked = true;
  result.summary =
      "This circuit is a winning strategy: the universals are its inputs, and the existentials its outputs.";
}

void study_equivalence_model(Problem& problem, StudyResult& result) {
  const Formula& formula = problem.formula();
  const CircuitStrategy circuit = equivalence_circuit(formula, problem.budget());
  const std::string method = verify_equivalence(problem, circuit);
  result.outputs = {aiger_output(problem, circuit, true)};
  result.outputs[0].title = "A monotone circuit of polynomial size (ASCII AIGER)";

  const auto formulas = problem.budget().attempt(
      kWorkForReadableFormulas, [&] { return equivalence_formulas(formula, kMostReadableTerms, problem.budget()); });
  if (formulas && *formulas) {
    CircuitStrategy readable(formula.matrix.variable_count());
    ResultTable table{"The construction of Theorem 21",
                      "From the inside out, each existential becomes the disjunction of the bodies of its rules.",
                      {"", "function"},
                      {}};
    for (const Var y : formula.prefix.order_of_play(formula.matrix.variable_count())) {
      if (formula.prefix.is_free(y) || formula.prefix.is_universal(y)) continue;
      readable.wires[y] = readable.circuit.any_term((**formulas)[y]);
      table.rows.push_back({problem.notation().name(y), as_disjunction(problem.notation(), (**formulas)[y])});
    }
    verify_equivalence(problem, readable);
    result.tables = {std::move(table)};
  } else {
    result.notes.emplace_back("Written out as formulas, the functions of Theorem 21 would be too long to read.");
  }
  result.notes.push_back("Verified " + method + ".");
  result.answer = true;
  result.checked = true;
  result.summary = "These monotone functions can replace the existentials, whatever the free variables are.";
}

}  // namespace clausewise
