// The result of `solve` as plain text.
#include "cli/plain_text.hpp"
#include "cli/tree_text.hpp"
#include "cli/values_text.hpp"
#include "cli/verdict_text.hpp"

namespace clausewise::cli {
namespace {

constexpr size_t kMostFunctionsUnasked = 20;

std::string function_text(const Report& report, const StrategyEntry& entry) {
  if (!entry.literals || entry.literals->empty()) return entry.literals ? "1" : "0";
  std::string text;
  for (const int literal : *entry.literals) {
    text += (text.empty() ? "" : entry.is_disjunction ? " ∨ " : " ∧ ") + literal_text(report, literal);
  }
  return text;
}

void print_competition_lines(std::ostream& out, const SolveResult& result) {
  const DimacsFacts& file = *result.dimacs;
  if (file.is_quantified) {
    out << "s cnf "
        << (!result.answer   ? -1
            : *result.answer ? 1
                             : 0)
        << ' ' << file.variable_count << ' ' << file.clause_count << '\n';
    for (const int literal : result.move.value_or(result.assignment.value_or(Literals{})))
      out << "V " << literal << " 0\n";
    return;
  }
  const char* yes = file.asks_validity ? "s VALID\n" : "s SATISFIABLE\n";
  const char* no = file.asks_validity ? "s INVALID\n" : "s UNSATISFIABLE\n";
  out << (!result.answer ? "s UNKNOWN\n" : *result.answer ? yes : no);
  if (const auto& values = result.assignment ? result.assignment : result.counterexample) print_values(out, *values);
  if (result.strategy) print_values(out, result.move.value_or(Literals{}));
}

void print_solver(std::ostream& out, const SolveResult& result, std::string_view lead) {
  out << lead << "Solver: " << result.solver << (result.choice.empty() ? "" : ". ") << result.choice << '\n';
}

/// Where they are not the main thing, many are shown only with the steps.
void print_functions(const Page& page, std::ostream& out, const SolveResult& result, std::string_view lead) {
  if (!result.functions || result.functions->empty()) return;
  const bool is_main_thing = result.answer == true && !result.dimacs;
  if (!is_main_thing && !page.wants_steps && result.functions->size() > kMostFunctionsUnasked) return;
  if (!is_main_thing) out << lead << (result.answer == true ? "∃" : "∀") << "’s winning strategy:\n";
  for (const StrategyFunction& function : *result.functions)
    out << lead << (is_main_thing ? "" : "  ") << function.name << " = " << function.formula << '\n';
}

/// Returns whether there is one.
bool print_named_witness(std::ostream& out, const SolveResult& result) {
  const auto& values = result.assignment ? result.assignment : result.counterexample;
  for (const int literal : values.value_or(Literals{}))
    out << name_of(result, literal) << (literal > 0 ? " = 1\n" : " = 0\n");
  for (const StrategyEntry& entry : result.strategy.value_or(std::vector<StrategyEntry>{})) {
    out << name_of(result, entry.variable) << " = " << function_text(result, entry) << '\n';
  }
  for (size_t i = 0; result.values && i < result.values->size(); ++i) {
    const std::string& name = (*result.names)[i];
    if (name != (*result.values)[i]) out << name << " = " << (*result.values)[i] << '\n';
  }
  return values || result.values || result.strategy;
}

}  // namespace

void print(const Page& page, const SolveResult& result) {
  if (result.latex) {
    page.out << "% " << headline(result) << '\n' << *result.latex;
    return;
  }
  const bool shows_steps = page.wants_steps || result.resolution || result.closure || result.tree;
  if (result.dimacs) {
    print_as_comments(page.out, result);
    print_solver(page.out, result, "c ");
    if (shows_steps) print_steps(page.out, result, "c ");
    print_functions(page, page.out, result, "c ");
    print_tree(page.out, result, "c ");
    print_competition_lines(page.out, result);
    return close_on_terminal(page, "c " + headline(result));
  }
  print_between_verdicts(page, result, [&](std::ostream& out) {
    print_solver(out, result, "");
    const bool has_witness = print_named_witness(out, result) || (result.functions && result.answer == true);
    if (!has_witness || shows_steps) print_steps(out, result);
    if (!result.counterexample) print_functions(page, out, result, "");
    print_tables(out, result.replies);
    print_tree(out, result, "");
  });
}

}  // namespace clausewise::cli
