// The kinds of model of a quantified Horn formula, and how they come to be the same.
#include <algorithm>

#include "api/steps.hpp"
#include "api/studies.hpp"
#include "check/outcome_checks.hpp"
#include "check/quantified_checks.hpp"
#include "fragments/horn.hpp"
#include "quantified/q_resolution.hpp"
#include "quantified/quantified_horn.hpp"
#include "quantified/semilattice.hpp"
#include "syntax/formula_writer.hpp"
#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

constexpr size_t kMostColumns = 60;

std::string function_in(const Notation& say, const Strategy& strategy, Var var) {
  const Clause term = strategy.conjunctions[var.index()];
  return strategy.negated[var] ? "0" : term.empty() ? "1" : say.conjunction(term);
}

std::optional<Strategy> checked_model(Problem& problem, Outcome outcome) {
  auto* strategy = std::get_if<Strategy>(&outcome);
  require_checked(strategy != nullptr ? check::verify(problem.formula(), *strategy)
                                      : check::verify(problem.formula(), std::get<PlayRefutation>(outcome)));
  return strategy != nullptr ? std::optional(std::move(*strategy)) : std::nullopt;
}

Step describe_step(Problem& problem, const QStep& step) {
  Step shown{.statement = problem.notation().clause(step.clause), .literals = numbers(step.clause)};
  if (step.rule == QStep::Rule::Given) {
    shown.text = "Given" + problem.line_of(step.from) + ".";
    shown.clauses = {problem.cite(step.from)};
  } else if (step.rule == QStep::Rule::Resolve) {
    shown.text = "Step " + std::to_string(step.from + 1) + ", resolved with the unit clause of step " +
                 std::to_string(step.unit + 1) + ".";
    shown.premises = {step.from + 1, step.unit + 1};
  } else {
    shown.text =
        "Step " + std::to_string(step.from + 1) + ", without the universals that come after all its existentials.";
    shown.premises = {step.from + 1};
  }
  return shown;
}

/// One row for each existential, and one column for each strategy.
ResultTable side_by_side(const Problem& problem, std::string title, std::vector<std::string> columns,
                         const std::vector<TableStrategy>& strategies) {
  columns.insert(columns.begin(), "");
  ResultTable table{std::move(title), "", std::move(columns), {}};
  const std::vector<Var> universals = problem.formula().prefix.universals();
  for (const Var var : existentials_of(problem)) {
    std::vector<std::string>& row = table.rows.emplace_back(1, problem.notation().name(var));
    for (const TableStrategy& strategy : strategies)
      row.push_back(as_disjunction(problem.notation(), as_terms(strategy[var], universals)));
  }
  return table;
}

std::optional<std::vector<Lit>> play_against(Problem& problem, const TableStrategy& tables) {
  CircuitStrategy strategy = as_circuit(problem.formula(), tables);
  require_checked(check::looks_only_back(problem.formula(), strategy, false));
  const Lit matrix = strategy.substitute(problem.matrix());
  return beating_play(problem, strategy.circuit, matrix);
}

std::optional<TableStrategy> bsz_tables(Problem& problem) {
  const std::optional<Strategy> bsz =
      checked_model(problem, solve_quantified_horn(problem.formula(), problem.budget()));
  if (!bsz) return std::nullopt;
  return as_tables(problem.formula(), as_circuit(problem.formula(), *bsz));
}

TableStrategy typed_tables(const Problem& problem, Span range) {
  const TypedStrategy typed = read_functions(problem.options().input, range, problem.document());
  if (!typed.peek) return as_tables(problem.formula(), typed.strategy);
  throw SyntaxError(range, problem.notation().name(typed.peek->function) + " may not look at " +
                               problem.notation().name(typed.peek->at) + ".");
}

}  // namespace

void study_partial_model(Problem& problem, StudyResult& result) {
  const Notation& say = problem.notation();
  const std::optional<Strategy> model = checked_model(problem, solve_by_expansion(problem.formula(), problem.budget()));
  result.checked = true;
  if (!model) return report_false(result);
  Expansion expansion(problem.formula(), Expansion::Kind::Poly);
  const Assignment least = mark_horn(expansion.build(problem.budget())).marked;
  const auto value = [&](Var y, uint32_t play) {
    return least[expansion.copy(y, play <= expansion.universals_before(y) ? play : 0)] ? "1" : "0";
  };

  std::vector<Var> universals = expansion.universals();
  std::vector<Var> existentials = existentials_of(problem);
  if (std::max(universals.size(), existentials.size()) > kMostColumns)
    result.notes.emplace_back("The tables show only the first 60 variables of each kind.");
  universals.resize(std::min(universals.size(), kMostColumns));
  existentials.resize(std::min(existentials.size(), kMostColumns));

  ResultTable partial{"The Z≤1-partial model",
                      "The least answers to the plays with at most one 0, from the least model of Φ∃poly.",
                      {"play"},
                      {}};
  for (const Var y : existentials) partial.columns.push_back(say.name(y));
  for (uint32_t play = 0; play <= universals.size(); ++play) {
    std::vector<std::string>& row =
        partial.rows.emplace_back(1, play == 0 ? "all 1" : "only " + say.setting(negative(universals[play - 1])));
    for (const Var y : existentials) row.emplace_back(value(y, play));
  }
  ResultTable total{"Its total completion",
                    "Each earlier universal is joined by ∨ to the answer for the play that clears it. The last factor "
                    "is the answer for all 1.",
                    {"", "completion", "K₂ model"},
                    {}};
  for (const Var y : existentials) {
    std::string completion;
    const size_t shown = std::min<size_t>(expansion.universals_before(y), universals.size());
    for (uint32_t k = 0; k < shown; ++k) completion += "(" + say.name(universals[k]) + " ∨ " + value(y, k + 1) + ") ∧ ";
    if (shown < expansion.universals_before(y)) completion += "… ∧ ";
    total.rows.push_back({say.name(y), completion + value(y, 0), function_in(say, *model, y)});
  }
  result.tables = {std::move(partial), std::move(total)};
  result.answer = true;
  result.summary =
      "The answers to " + counted(expansion.universals().size() + 1, "play") + " settle a model for all plays.";
}

void study_q_resolution(Problem& problem, StudyResult& result) {
  const Notation& say = problem.notation();
  const QResolution found = resolve_q_units(problem.formula(), problem.budget());
  require_checked(check::verify(problem.formula(), found.steps));
  require_checked(found.bsz_model ? check::verify(problem.formula(), *found.bsz_model)
                                  : found.steps.back().clause.empty());
  Steps::write(problem, result, [&](Steps& steps) {
    for (const QStep& step : found.steps) steps.add([&] { return describe_step(problem, step); });
  });
  result.checked = true;
  result.answer = found.bsz_model.has_value();
  result.summary = "False: Q-unit resolution derives the empty clause in " + counted(found.steps.size(), "step") + ".";
  if (!found.bsz_model) return;

  result.summary = "True: the empty clause cannot be derived, and the unit clauses that can be define the BSZ model.";
  ResultTable& table = result.tables.emplace_back(
      ResultTable{"The BSZ model",
                  "An existential with no unit clause is 0. Any other is the conjunction of the universals that all "
                  "its unit clauses share; those listed are enough to tell.",
                  {"", "unit clauses", "function"},
                  {}});
  for (const Var x : existentials_of(problem)) {
    const std::vector<uint32_t>& units = found.units[x];
    const auto unit = [&](size_t i) {
      return say.rule(found.steps[units[i]].clause, positive(x)) + " (step " + std::to_string(units[i] + 1) + ")";
    };
    table.rows.push_back(
        {say.name(x), units.empty() ? "none" : listed(units.size(), unit), function_in(say, *found.bsz_model, x)});
  }
}

void study_canonical_model(Problem& problem, StudyResult& result) {
  const std::optional<TableStrategy> bsz = bsz_tables(problem);
  result.checked = true;
  if (!bsz) return report_false(result);
  const TableStrategy canonical = find_table_model(problem.formula(), problem.budget()).value();
  const std::vector<Var> universals = problem.formula().prefix.universals();
  std::vector<std::string> names;
  for (const Var var : problem.matrix().variables()) names.push_back(problem.notation().name(var));
  const FormulaWriter writer(names, Dress::Mathematics);

  ResultTable restricted{"The formulas with one universal", "Every other universal is set to 1.", {"", "formula"}, {}};
  std::vector<std::string> columns{"Υ"};
  std::vector<TableStrategy> parts;
  for (uint32_t k = 0; k < universals.size(); ++k) {
    const Formula one = restrict_to_universal(problem.formula(), k);
    restricted.rows.push_back(
        {"Φ[" + names[universals[k].index()] + "]", writer.prefix(one.prefix) + writer.matrix(one.matrix)});
    columns.push_back("d(Υ) for " + names[universals[k].index()]);
    parts.push_back(deconstruct(canonical, k));
  }
  const TableStrategy rebuilt = reconstruct(parts);
  require_checked(rebuilt == *bsz && !play_against(problem, canonical));
  parts.insert(parts.begin(), canonical);
  parts.insert(parts.end(), {rebuilt, *bsz});
  columns.insert(columns.end(), {"r(d(Υ))", "BSZ"});
  result.tables = {side_by_side(problem, "From Υ to the BSZ model", columns, parts), std::move(restricted)};
  result.tables[0].note =
      "Υ is the least of all models. d turns it into a model of each formula below, and r takes their conjunction.";
  result.answer = true;
  result.summary =
      std::string("r(d(Υ)) is the BSZ model, which here ") + (canonical == *bsz ? "is Υ itself." : "differs from Υ.");
}

void study_meet(Problem& problem, StudyResult& result) {
  const std::optional<TableStrategy> bsz = bsz_tables(problem);
  result.checked = true;
  if (!bsz) return report_false(result);
  const std::string& input = problem.options().input;
  const auto end = static_cast<uint32_t>(input.size());
  const auto rule = static_cast<uint32_t>(std::min(input.find("---"), input.size()));
  const auto after_rule = static_cast<uint32_t>(std::min(input.find_first_not_of('-', rule), input.size()));
  std::vector<TableStrategy> models{typed_tables(problem, {0, rule}),
                                    rule == end ? *bsz : typed_tables(problem, {after_rule, end})};
  models.push_back(meet(models[0], models[1]));
  result.tables = {side_by_side(problem, "Two strategies and their meet",
                                {"first", rule == end ? "BSZ" : "second", "meet"}, models)};

  for (const size_t i : {0, 1}) {
    if (const auto play = play_against(problem, models[i])) {
      result.answer = false;
      result.counterexample = numbers(*play);
      result.summary = std::string("The ") + (i == 0 ? "first" : "second") + " is no model: it loses to " +
                       problem.notation().settings(*play) + ".";
      return;
    }
  }
  require_checked(!play_against(problem, models[2]));
  result.answer = true;
  result.summary = "Both are models, and so is their meet.";
}

}  // namespace clausewise
