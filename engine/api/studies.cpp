#include "api/studies.hpp"

#include <array>

#include "check/outcome_checks.hpp"
#include "core/clause_relations.hpp"
#include "fragments/shape.hpp"
#include "search/cdcl.hpp"
#include "syntax/aiger_writer.hpp"
#include "syntax/decoding.hpp"

namespace clausewise {
namespace {

constexpr size_t kFewUniversals = 8;
constexpr size_t kMostStarterLines = 30;

constexpr std::array kStudies{
    StudyRow{"sizes", "Eliminate ∀", "Copies the clauses for the plays of ∀, and shows first how large that would be.",
             Subject::AnyQbf, study_sizes},
    StudyRow{"check-model", "Check my model", "Tests functions of your own against every play.", Subject::Clauses,
             study_users_model, "One function on each line, such as y = x1 & !x2"},
    StudyRow{"aiger", "Strategy as AIGER", "Writes a winning strategy as a circuit, with the universals as inputs.",
             Subject::AnyQbf, study_aiger},
    StudyRow{"partial-model", "Partial model",
             "Answers only the plays with at most one 0, and completes that to the K₂ model.", Subject::QuantifiedHorn,
             study_partial_model},
    StudyRow{"q-resolution", "Q-unit resolution",
             "Derives the empty clause, or the unit clauses that define the BSZ model.", Subject::QuantifiedHorn,
             study_q_resolution},
    StudyRow{"canonical-model", "Canonical model",
             "Takes the least model Υ apart and puts it together again, which gives the BSZ model.",
             Subject::SmallQuantifiedHorn, study_canonical_model},
    StudyRow{"meet", "Meet of two models",
             "The conjunction of two models of a quantified Horn formula is a model again.",
             Subject::SmallQuantifiedHorn, study_meet,
             "Two models with a line “---” between them, or one to meet the BSZ model"},
    StudyRow{"equivalence-model", "Equivalence model",
             "Finds monotone functions that keep the formula’s meaning for all values of its free variables.",
             Subject::HornWithFreeVariables, study_equivalence_model},
    StudyRow{"check-renaming", "Check my renaming", "Tests whether negating these variables makes every clause Horn.",
             Subject::Clauses, study_users_renaming, "The variables to negate, or the word “impossible”"},
    StudyRow{"polymorphisms", "Test the usual operations",
             "Tests majority, min, max, minority and more, and gives Schaefer’s verdict on 0 and 1.",
             Subject::Relations, study_polymorphisms},
    StudyRow{"set-function", "Find a set function",
             "Looks for the extended set polymorphism that makes arc consistency enough.", Subject::Relations,
             study_set_function},
    StudyRow{"operation", "Test my operation",
             "Tests an operation or an extended set function that you give as a table.", Subject::Relations,
             study_operation, "Rows such as f(0, 1) = 1, or f({0, 1}, 0) = 0 for where a set function differs from g"},
    StudyRow{"as-clauses", "Turn into clauses",
             "Writes relations that are closed under majority as 2-CNF, and under ∧ as Horn clauses.",
             Subject::BooleanRelations, study_as_clauses},
};

bool is_about_relations(Subject subject) {
  return subject == Subject::Relations || subject == Subject::BooleanRelations;
}

/// Empty if there is none.
std::string obstacle_to(Subject subject, Problem& problem) {
  const std::optional<Network>& network = problem.document().network;
  if (is_about_relations(subject)) {
    for (ClauseId id = 0; id < problem.matrix().size(); ++id) {
      if (problem.matrix()[id].size() > kLongestClauseAsRelation)
        return "A clause with more than 10 literals is too long to list as a relation.";
    }
    return subject == Subject::BooleanRelations && network && network->value_count() != 2
               ? "This needs a domain of two values."
               : "";
  }
  if (network) return "This is about clauses, and the text has constraints.";
  if (subject == Subject::Clauses) return "";
  const Prefix& prefix = problem.formula().prefix;
  if (prefix.empty()) return "This needs a quantified formula.";
  if (subject == Subject::AnyQbf) return "";
  if (const auto offender = test_shape(problem.matrix(), Shape::Horn).offender) {
    return "This needs Horn clauses, and " + problem.mention(*offender) + " is not one.";
  }
  if (subject == Subject::HornWithFreeVariables && problem.free_variables().empty())
    return "This needs a formula with a free variable.";
  const bool is_small = prefix.has_universals() && prefix.universals().size() <= kFewUniversals &&
                        problem.document().definition_count() == 0;
  return subject == Subject::SmallQuantifiedHorn && !is_small
             ? "This is for small formulas, with one to eight universals."
             : "";
}

/// Something to start from, which is well-formed as it stands.
std::string starter_for(const StudyRow& row, const Problem& problem) {
  std::string lines;
  if (row.run == study_users_renaming) return lines;
  if (!is_about_relations(row.subject)) {
    const std::vector<Var> existentials = existentials_of(problem);
    for (size_t i = 0; i < std::min(existentials.size(), kMostStarterLines); ++i)
      lines += problem.notation().name(existentials[i]) + " = 1\n";
    return lines;
  }
  const std::vector<std::string> values =
      problem.document().network ? problem.document().network->values : std::vector<std::string>{"0", "1"};
  for (size_t cell = 0; cell < std::min(values.size() * values.size(), 3 * kMostStarterLines); ++cell) {
    const size_t a = cell / values.size();
    const size_t b = cell % values.size();
    lines += "f(" + values[a] + ", " + values[b] + ") = " + values[std::min(a, b)] + "\n";
  }
  return lines;
}

const StudyRow& find_study(std::string_view name) {
  std::string known;
  for (const StudyRow& row : kStudies) {
    if (row.name == name) return row;
    known.append(known.empty() ? "" : ", ").append(row.name);
  }
  throw Error(Error::Kind::Option, "There is no study " + in_quotes(name) + ". Choose from " + known + ".");
}

}  // namespace

std::span<const StudyRow> study_rows() { return kStudies; }

StudyStatus status_of(const StudyRow& row, Problem& problem) {
  StudyStatus status{{std::string(row.name), std::string(row.title), std::string(row.about), false,
                      obstacle_to(row.subject, problem), std::nullopt},
                     is_about_relations(row.subject)   ? "polymorphisms"
                     : row.run == study_users_renaming ? "exercises"
                                                       : "quantifiers",
                     std::string(row.prompt),
                     ""};
  status.applies = status.reason.empty();
  if (status.applies && !row.prompt.empty()) status.starter = starter_for(row, problem);
  return status;
}

StudyResult study(std::string text, std::string_view name, const Options& options) {
  const StudyRow& row = find_study(name);
  Options plain = options;
  Problem problem(std::move(text), plain, Reads::ClausesOrConstraints);
  if (const std::string obstacle = obstacle_to(row.subject, problem); !obstacle.empty())
    throw Error(Error::Kind::NotApplicable, obstacle);
  StudyResult result;
  try {
    plain.input = decode(std::move(plain.input)).text;
    normalise_typography(plain.input);
    problem.within_budget(result, [&] { row.run(problem, result); });
  } catch (const SyntaxError& error) {
    SourceMap map(plain.input);
    throw Error(Error::Kind::StudyInput, error.what(), locate(map, error.span()));
  }
  problem.fill(result);
  return result;
}

std::vector<Var> existentials_of(const Problem& problem) {
  std::vector<Var> order = problem.formula().prefix.order_of_play(problem.matrix().variable_count());
  std::erase_if(order, [&](Var var) {
    return problem.formula().prefix.is_universal(var) || problem.document().is_definition(var);
  });
  return order;
}

std::string as_disjunction(const Notation& say, const Rows<Lit>& terms) {
  std::string text;
  for (uint32_t i = 0; i < terms.size(); ++i) {
    if (terms[i].empty()) return "1";
    const std::string term = say.conjunction(terms[i]);
    text += (i > 0 ? " ∨ " : "") + (terms.size() > 1 && terms[i].size() > 1 ? "(" + term + ")" : term);
  }
  return text.empty() ? "0" : text;
}

std::optional<Assignment> certified_model(const Cnf& cnf, Budget& budget) {
  Outcome outcome = solve_by_cdcl(cnf, budget);
  if (auto* model = std::get_if<Model>(&outcome)) {
    require_checked(check::is_model(cnf, model->values));
    return std::move(model->values);
  }
  require_checked(check::verify(Formula{{}, cnf}, std::get<Proof>(outcome)));
  return std::nullopt;
}

std::optional<std::vector<Lit>> beating_play(Problem& problem, const Circuit& circuit, Lit matrix) {
  Cnf failure = circuit.as_clauses();
  failure.add({~matrix});
  const std::optional<Assignment> values = certified_model(failure, problem.budget());
  if (!values) return std::nullopt;
  std::vector<Lit> play;
  for (const Var var : problem.formula().prefix.universals()) play.emplace_back(var, (*values)[var]);
  return play;
}

Output aiger_output(const Problem& problem, const CircuitStrategy& strategy, bool free_are_inputs) {
  const Prefix& prefix = problem.formula().prefix;
  std::vector<Var> inputs = prefix.universals();
  std::vector<Var> outputs;
  for (const Var var : existentials_of(problem))
    (free_are_inputs && prefix.is_free(var) ? inputs : outputs).push_back(var);
  const std::vector<std::string>& names = problem.document().names;
  const auto name_of = [&](Var var) { return names.empty() ? std::to_string(var.number()) : names[var.index()]; };
  return {"As a circuit (ASCII AIGER)", "strategy.aag", write_aiger(strategy, inputs, outputs, name_of), false};
}

void report_false(StudyResult& result) {
  result.answer = false;
  result.summary = "The formula is false, so it has no model.";
}

}  // namespace clausewise
