#include "api/explain_constraints.hpp"

#include "api/explain.hpp"
#include "api/steps.hpp"
#include "check/constraint_checks.hpp"
#include "constraints/boolean.hpp"
#include "core/clause_relations.hpp"
#include "fragments/shape.hpp"
#include "fragments/two_cnf.hpp"
#include "quantified/quantified_two_cnf.hpp"

namespace clausewise {
namespace {

using Event = DomainEvent::Kind;

std::string why_g_fails(const Network& network, const Violation& violation) {
  return describe_violation(network, violation,
                            [](const Tuple& column) { return apply_to_column(SetFunction(), column); });
}

Step describe_event(Problem& problem, const DomainEvent& event) {
  const std::string name = problem.notation().name(event.var);
  const std::string values = set_text(problem.network(), event.values);
  const bool is_universal = problem.formula().prefix.is_universal(event.var);
  if (event.kind == Event::Shrunk || event.kind == Event::Failed) {
    const CitedClause cause = problem.cite(event.constraint);
    const std::string by = cause.text + problem.line_of(event.constraint);
    const std::string text =
        event.kind == Event::Shrunk ? "No other value has support in " + by + "."
        : event.values == 0         ? "No value has support in " + by + ", so this fails."
                            : "No other value has support in " + by + ". That fails, since ∀ must keep every value.";
    return {.statement = name + " ∈ " + values, .text = text, .clauses = {cause}};
  }
  const std::string setting = name + " = " + values.substr(1, values.size() - 2);
  if (event.kind == Event::Tried)
    return {
        .statement = "try " + setting,
        .text = is_universal ? "Every value of a universal has to be tried." : "One value that survives is enough."};
  if (event.kind == Event::Undone) return {.statement = "undo " + setting, .text = "The domains are restored."};
  return {.statement = setting,
          .text = is_universal ? "All its values survive, so any one of them may stay." : "It survives, and stays."};
}

void show_solution(Problem& problem, const NetworkValue& value, SolveResult& result) {
  const Network& network = problem.network();
  require_checked(check::is_solution(network, value.play));
  result.checked = true;
  result.values.emplace();
  for (const Var var : Variables(network.variable_count)) result.values->push_back(network.values[value.play[var]]);
}

}  // namespace

std::string tuple_text(const Network& network, const Tuple& tuple) {
  std::string text;
  for (const Value value : tuple) text += (text.empty() ? "" : ", ") + network.values[value];
  return "(" + text + ")";
}

std::string set_text(const Network& network, ValueSet values) {
  Tuple members;
  for (Value value = 0; value < network.value_count(); ++value) {
    if ((values & only(value)) != 0) members.push_back(value);
  }
  const std::string text = tuple_text(network, members);
  return "{" + text.substr(1, text.size() - 2) + "}";
}

Value apply_to_column(const SetFunction& function, const Tuple& column) {
  ValueSet set = 0;
  for (size_t row = 0; row + 1 < column.size(); ++row) set |= only(column[row]);
  return function(set, column.back());
}

std::string describe_violation(const Network& network, const Violation& violation,
                               const std::function<Value(const Tuple&)>& apply) {
  const Relation& relation = network.relations[violation.relation];
  require_checked(check::leaves_relation(relation, violation.rows, apply));
  return (violation.rows.size() == 1 ? "on the row " : "on the rows ") +
         listed(violation.rows.size(), [&](size_t i) { return tuple_text(network, violation.rows[i]); }) + " of " +
         relation.name + " it gives " + tuple_text(network, violation.result) + ", which is not a row";
}

std::optional<Warning> obstacle_to_arc_consistency(Problem& problem) {
  const std::string lead = "Arc consistency needs an extended set polymorphism. ";
  if (!problem.document().network) {
    // On 0 and 1 only g meets the theorem's condition, and it preserves just the clauses of up to two literals.
    const std::optional<ClauseId> offender = test_shape(problem.matrix(), Shape::TwoCnf).offender;
    if (!offender) return std::nullopt;
    Warning obstacle{lead + "A clause of more than two literals has none", problem.cite(*offender).location};
    if (problem.matrix()[*offender].size() <= kLongestClauseAsRelation) {
      const Network network = as_network(selected(problem.matrix(), {&*offender, 1}));
      obstacle.message +=
          ". Take g: " + why_g_fails(network, find_violation(network, SetFunction(), problem.budget()).value());
    }
    obstacle.message += ".";
    return obstacle;
  }

  const Network& network = problem.network();
  if (find_set_polymorphism(network, problem.budget())) return std::nullopt;
  const Violation violation = find_violation(network, SetFunction(), problem.budget()).value();
  Warning obstacle{
      lead + "The function g fails: " + why_g_fails(network, violation) +
          (network.value_count() <= kMostValuesForSearch ? ". No other function works either."
                                                         : ". Others are searched for only on up to four values."),
      {}};
  for (auto id = static_cast<uint32_t>(network.constraints.size()); id-- > 0;) {
    if (network.constraints[id].relation == violation.relation) obstacle.location = problem.cite(id).location;
  }
  return obstacle;
}

std::string explain(Problem& problem, const NetworkValue& value, const DomainTrace& trace, SolveResult& result) {
  const Formula& formula = problem.formula();
  const bool has_universals = formula.prefix.has_universals();
  std::string finding = value.is_true    ? "∃ can answer every play of ∀"
                        : has_universals ? "∀ has a way to win"
                                         : "no choice of values meets every constraint";
  if (!problem.document().network) {
    // Arc consistency leaves no short witness, but on clauses the implication graph can supply one.
    Assignment values(formula.matrix.variable_count());
    for (const Var var : Variables(value.play.variable_count())) values[var] = value.play[var] == 1;
    const Outcome witness = has_universals  ? solve_quantified_two_cnf(formula)
                            : value.is_true ? Model{values}
                                            : solve_two_cnf(formula.matrix);
    finding = explain(problem, witness, {Trace(0), DomainTrace(0)}, "model", result);
    require_checked(result.answer == value.is_true);
    if (has_universals || !value.is_true)
      result.notes.emplace_back(
          "Arc consistency gave the answer and the steps. The witness that confirms it comes from the implication "
          "graph.");
  } else if (value.is_true && !has_universals) {
    show_solution(problem, value, result);
    finding = problem.network().constraints.empty() ? "there are relations, but no constraint yet"
                                                    : "these values meet every constraint";
  } else {
    result.notes.emplace_back("This answer has no short witness, so it is not marked as checked.");
  }
  result.answer = value.is_true;
  result.steps.clear();
  Steps::write(problem, result, [&](Steps& steps) {
    for (const DomainEvent& event : trace.events()) steps.add([&] { return describe_event(problem, event); });
    steps.skip(trace.count() - trace.events().size());
  });
  return finding;
}

}  // namespace clausewise
