// Why a language is tractable: the operations that its relations are closed under.
#include <algorithm>
#include <array>
#include <bit>

#include "api/explain_constraints.hpp"
#include "api/studies.hpp"
#include "constraints/boolean.hpp"
#include "core/clause_relations.hpp"
#include "syntax/formula_writer.hpp"
#include "syntax/value_reader.hpp"

namespace clausewise {
namespace {

// Places in `standard_operations`.
constexpr size_t kMajority = 0;
constexpr size_t kMin = 2;
constexpr size_t kMax = 3;
constexpr size_t kMinority = 4;
constexpr size_t kFirstConstant = 5;
constexpr uint64_t kWorkPerOperation = 200'000'000;
constexpr size_t kMostPlacesAsClauses = 16;

using Apply = std::function<Value(const Tuple&)>;

Apply as_operation(const SetFunction& function) {
  return [function](const Tuple& column) { return apply_to_column(function, column); };
}

/// The rows, and under them the result, column by column.
ResultTable violation_table(const Network& network, const Violation& violation, const std::string& name,
                            bool has_sets) {
  const Relation& relation = network.relations[violation.relation];
  ResultTable table{"How " + name + " leaves " + relation.name,
                    has_sets ? "In each column, the rows but the last make up the set." : "",
                    {""},
                    {}};
  for (uint32_t place = 1; place <= relation.arity; ++place) table.columns.push_back("place " + std::to_string(place));
  for (size_t i = 0; i <= violation.rows.size(); ++i) {
    std::vector<std::string>& row = table.rows.emplace_back(1, i < violation.rows.size() ? "row" : "result, not a row");
    for (const Value value : i < violation.rows.size() ? violation.rows[i] : violation.result)
      row.push_back(network.values[value]);
  }
  return table;
}

/// Schaefer's theorem, and its counterpart for quantifiers, for which the constants do not help.
void add_schaefers_verdict(const std::vector<Operation>& operations, const std::vector<std::optional<bool>>& preserves,
                           StudyResult& result) {
  constexpr std::array<std::pair<size_t, const char*>, 6> kReasons{{{kMajority, "2-CNF"},
                                                                    {kMin, "Horn"},
                                                                    {kMax, "dual Horn"},
                                                                    {kMinority, "affine"},
                                                                    {kFirstConstant, "trivial"},
                                                                    {kFirstConstant + 1, "trivial"}}};
  const auto verdict = [&](size_t count, const std::string& otherwise) -> std::string {
    bool is_sure = true;
    for (const auto& [place, kind] : std::span(kReasons).first(count)) {
      if (preserves[place] == true) return "tractable, by " + operations[place].name + " (" + kind + ")";
      is_sure = is_sure && preserves[place].has_value();
    }
    return is_sure ? otherwise : "unknown";
  };
  result.summary =
      "Over these relations SAT is " + verdict(6, "NP-complete") + "; QBF is " + verdict(4, "PSPACE-complete") + ".";
  result.notes.emplace_back(
      "By Schaefer’s theorem, relations on two values are tractable just if one of these polymorphisms preserves them "
      "all. With quantifiers, the constants no longer count.");
}

void report_test(const Network& network, const std::optional<Violation>& violation, const Apply& apply, bool has_sets,
                 StudyResult& result) {
  result.answer = !violation;
  result.checked = violation.has_value();
  result.summary = violation ? "Not a polymorphism: " + describe_violation(network, *violation, apply) + "."
                             : "It is a polymorphism: on every choice of rows, it gives a row again.";
  if (violation) result.tables = {violation_table(network, *violation, "it", has_sets)};
}

/// The constraints' clauses, or with no constraints each relation's own.
std::string write_clauses(const Problem& problem, const Network& network, const std::vector<uint32_t>& relations,
                          Cnf (*translate)(const Relation&)) {
  std::vector<Cnf> clauses_of(network.relations.size());
  for (const uint32_t id : relations) clauses_of[id] = translate(network.relations[id]);
  if (relations.size() == 1 && (network.constraints.empty() || network.relations.size() > 1)) {
    const Cnf& own = clauses_of[relations[0]];
    return FormulaWriter(std::vector<std::string>(own.variable_count()), Dress::Ascii).matrix(own) + "\n";
  }
  Cnf whole(network.variable_count);
  for (const Constraint& constraint : network.constraints) {
    const Cnf& own = clauses_of[constraint.relation];
    for (ClauseId id = 0; id < own.size(); ++id) {
      std::vector<Lit> clause;
      for (const Lit lit : own[id]) clause.emplace_back(constraint.scope[lit.var().index()], lit.is_positive());
      whole.add(clause);
    }
  }
  std::vector<std::string> names = problem.all_names();
  names.resize(network.variable_count);
  const FormulaWriter writer(names, Dress::Ascii);
  return writer.comments() + writer.prefix(problem.formula().prefix) + writer.matrix(whole) + "\n";
}

}  // namespace

void study_polymorphisms(Problem& problem, StudyResult& result) {
  const Network& network = problem.network();
  Budget& budget = problem.budget();
  ResultTable overview{
      "Operations",
      "An operation is a polymorphism if, applied column by column to rows of a relation, it always gives a row.",
      {"operation", "polymorphism", "why not", "definition"},
      {}};
  std::vector<std::optional<bool>> preserves;
  std::vector<std::string> found;
  const auto test = [&](const std::string& name, const std::string& about, const auto& operation, const Apply& apply) {
    const auto violation =
        budget.attempt(kWorkPerOperation, [&] { return find_violation(network, operation, budget); });
    preserves.push_back(violation ? std::optional(!*violation) : std::nullopt);
    if (preserves.back() == true) found.push_back(name);
    overview.rows.push_back({name,
                             !violation   ? "unknown"
                             : *violation ? "no"
                                          : "yes",
                             !violation   ? "too many rows to try"
                             : *violation ? describe_violation(network, **violation, apply)
                                          : "",
                             about});
  };
  const std::vector<Operation> operations = standard_operations(network);
  for (const Operation& operation : operations) test(operation.name, operation.about, operation, operation.apply);
  test("g",
       "Takes a set, from all rows but the last, and a value: the set’s member if it has just one, and otherwise the "
       "value.",
       SetFunction(), as_operation({}));

  result.tables = {std::move(overview)};
  result.answer = !found.empty();
  result.summary = found.empty() ? "None of these operations was found to preserve every relation."
                                 : "Every relation is closed under " +
                                       listed(found.size(), [&](size_t i) { return found[i]; }) + ".";
  if (network.value_count() == 2) add_schaefers_verdict(operations, preserves, result);
}

void study_operation(Problem& problem, StudyResult& result) {
  const Network& network = problem.network();
  const TypedTable table = read_table(problem.options().input, network);
  if (table.set_function.empty()) {
    const Operation operation{"f", "", static_cast<uint32_t>(table.operation.begin()->first.size()),
                              [&](const Tuple& column) { return table.operation.at(column); }};
    return report_test(network, find_violation(network, operation, problem.budget()), operation.apply, false, result);
  }
  const SetFunction function{table.set_function};
  report_test(network, find_violation(network, function, problem.budget()), as_operation(function), true, result);
  result.notes.emplace_back("Where the table has no row, the function is g.");
  result.notes.emplace_back(std::string(function.meets_theorem_1(network) ? "It meets" : "It does not meet") +
                            " the condition of Theorem 1: f(B, b) = b for the whole domain B, and f({b}, c) = b.");
}

void study_set_function(Problem& problem, StudyResult& result) {
  const Network& network = problem.network();
  const std::optional<SetFunction> function = find_set_polymorphism(network, problem.budget());
  if (!function) {
    const Violation violation = find_violation(network, SetFunction(), problem.budget()).value();
    const std::string failure = describe_violation(network, violation, as_operation({}));
    result.tables = {violation_table(network, violation, "g", true)};
    if (network.value_count() <= kMostValuesForSearch) result.answer = false;
    if (!result.answer) result.reason = "other functions are searched for only on up to four values";
    result.summary = result.answer
                         ? "No extended set polymorphism meets the condition of Theorem 1. Take g: " + failure + "."
                         : "Unknown: " + result.reason + ", and g fails: " + failure + ".";
    return;
  }
  result.answer = true;
  result.summary = std::string(function->exceptions.empty() ? "The function g" : "Not g, but this function") +
                   " is an extended set polymorphism, so arc consistency decides every formula over these relations.";
  result.notes.emplace_back("g(S, b) is the member of S if it has just one, and otherwise b.");
  if (network.value_count() > kMostValuesForSearch) return;
  ResultTable& table = result.tables.emplace_back(ResultTable{"Its table", "", {"S"}, {}});
  for (const std::string& value : network.values) table.columns.push_back("b = " + value);
  for (ValueSet set = 1; set <= network.all_values(); ++set) {
    std::vector<std::string>& row = table.rows.emplace_back(1, set_text(network, set));
    for (Value value = 0; value < network.value_count(); ++value)
      row.push_back(network.values[(*function)(set, value)]);
  }
}

void study_as_clauses(Problem& problem, StudyResult& result) {
  const Network& network = problem.network();
  const std::vector<Operation> operations = standard_operations(network);
  for (const size_t place : {kMajority, kMin}) {
    const std::string kind = place == kMajority ? "2-CNF" : "Horn clauses";
    const auto translate = place == kMajority ? as_two_cnf : as_horn;
    std::vector<uint32_t> closed;
    for (uint32_t id = 0; id < network.relations.size(); ++id) {
      const Network alone{network.values, {network.relations[id]}, {}, 0};
      if (alone.relations[0].arity > kMostPlacesAsClauses) {
        result.notes.push_back(alone.relations[0].name + " has more than 16 places, which is too many to write as " +
                               kind + ".");
      } else if (const auto violation = find_violation(alone, operations[place], problem.budget())) {
        result.notes.push_back("No " + kind + " for " + alone.relations[0].name + ". Take " + operations[place].name +
                               ": " + describe_violation(alone, *violation, operations[place].apply) + ".");
      } else {
        closed.push_back(id);
      }
    }
    if (closed.size() == network.relations.size() && !network.constraints.empty()) {
      result.outputs.push_back(
          {"The formula as " + kind, "clauses.txt", write_clauses(problem, network, closed, translate), true});
      continue;
    }
    for (const uint32_t id : closed) {
      result.outputs.push_back({network.relations[id].name + "(x1, …) as " + kind, "clauses.txt",
                                write_clauses(problem, network, {id}, translate), true});
    }
  }
  if (network.values != std::vector<std::string>{"0", "1"})
    result.notes.push_back(network.values[0] + " becomes false, and " + network.values[1] + " true.");
  result.answer = !result.outputs.empty();
  result.summary = result.outputs.empty()
                       ? "No relation here is closed under majority or under ∧."
                       : "What is closed under majority is a 2-CNF, and what is closed under ∧ is Horn.";
}

}  // namespace clausewise
