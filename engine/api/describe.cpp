// `describe` and `convert`: the formula written back.
#include <array>

#include "api/rewriting.hpp"
#include "syntax/dimacs_writer.hpp"
#include "syntax/formula_writer.hpp"
#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

constexpr uint32_t kMostNodesInReading = 300;

std::string reading_of(const Problem& problem) {
  const Document& document = problem.document();
  if (document.syntax == Syntax::Dimacs || document.network || document.expression.size() > kMostNodesInReading)
    return "";
  std::vector<std::string> names;
  for (const Var var : problem.matrix().variables()) names.push_back(problem.notation().name(var));
  const FormulaWriter writer(std::move(names), Dress::Mathematics);
  const std::string reading = writer.matrix(document.expression, document.matrix);
  return reading == writer.matrix(problem.matrix()) ? "" : reading;
}

std::vector<std::string> notes_on(const Document& document) {
  std::vector<std::string> notes;
  if (document.moved_quantifiers) notes.emplace_back("Nested quantifiers were moved to the front.");
  if (document.definition_count() > 0) {
    notes.push_back("Multiplying out would be too long, so the clause form has " +
                    counted(document.definition_count(), "added variable") +
                    ", each standing for a subformula. They are left out of models.");
  }
  if (document.tautology_count > 0) {
    notes.push_back("Dropped: " + counted(document.tautology_count, "clause") +
                    " with a literal and its negation, which is always true.");
  }
  return notes;
}

/// The prefix as the user wrote it, without the definitions.
Prefix visible_prefix(const Document& document) {
  Prefix prefix;
  for (const Prefix::Block& block : document.formula.prefix.blocks()) {
    for (const Var var : block.variables) {
      if (!document.is_definition(var)) prefix.bind(block.quantifier, var);
    }
  }
  return prefix;
}

}  // namespace

Description describe(std::string text, const Options& options) {
  constexpr std::array kSyntaxNames{"dimacs", "formula", "limboole"};
  Problem problem(std::move(text), options, Reads::ClausesOrConstraints);
  const Document& document = problem.document();
  Description result;
  result.syntax = kSyntaxNames[static_cast<size_t>(document.syntax)];
  result.variable_count = document.user_variable_count;
  result.universal_count = static_cast<uint32_t>(problem.formula().prefix.universals().size());
  result.clause_count = static_cast<uint32_t>(document.clause_spans.size());
  if (document.network) result.domain = document.network->values;
  result.is_quantified = document.is_qdimacs || !problem.formula().prefix.empty();
  result.prefix = problem.notation().prefix();
  result.reading = reading_of(problem);
  for (ClauseId id = 0; id < std::min(result.clause_count, options.limit); ++id)
    result.clauses.push_back(problem.cite(id));
  result.notes = notes_on(document);
  problem.fill(result);
  return result;
}

Conversion convert(std::string text, std::string_view target, const Options& options) {
  const std::string format = lower_case(target);
  if (format != "formula" && format != "dimacs" && format != "qdimacs" && format != "latex") {
    throw Error(Error::Kind::Option, "There is no format " + in_quotes(target) + ". Choose formula, dimacs or latex.");
  }
  Problem problem(std::move(text), options);
  const Document& document = problem.document();
  const bool from_dimacs = document.syntax == Syntax::Dimacs;
  Conversion result;
  if (format.ends_with("dimacs")) {
    result.notes = notes_on(document);
    result.text = write_dimacs(problem.formula(), given_names(problem));
  } else {
    const FormulaWriter writer(given_names(problem), format == "latex" ? Dress::Latex : Dress::Ascii);
    result.text =
        writer.comments() + writer.prefix(visible_prefix(document)) +
        (from_dimacs ? writer.matrix(problem.matrix()) : writer.matrix(document.expression, document.matrix)) + "\n";
  }
  problem.fill(result);
  return result;
}

}  // namespace clausewise
