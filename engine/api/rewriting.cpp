#include "api/rewriting.hpp"

#include <algorithm>

#include "syntax/dimacs_header.hpp"
#include "syntax/dimacs_writer.hpp"
#include "syntax/formula_writer.hpp"
#include "syntax/lines.hpp"
#include "syntax/reader.hpp"

namespace clausewise {
namespace {

struct Change {
  Span span;
  std::string insert;
};

Dress plain_dress(const Document& document) {
  return document.syntax == Syntax::Limboole ? Dress::Limboole : Dress::Ascii;
}

/// Each on a line of its own.
std::string comments_in(const Problem& problem) {
  std::string comments;
  for (Lines line(problem.text()); line.next();) {
    if (problem.document().syntax == Syntax::Dimacs) {
      while (!line.rest().empty() && !starts_dimacs_comment(line.rest())) line.take_word();
    }
    const std::string_view rest = line.rest();
    const size_t from = problem.document().syntax == Syntax::Dimacs ? 0 : std::min(rest.find('%'), rest.find("//"));
    if (from < rest.size()) comments.append(rest.substr(from)) += '\n';
  }
  return comments;
}

/// In the order of the text.
std::vector<Change> appending_changes(const Problem& problem, const Cnf& extended, std::string_view comment) {
  const std::string_view text = problem.text();
  const Document& document = problem.document();
  const bool is_dimacs = document.syntax == Syntax::Dimacs;
  const FormulaWriter writer(problem.all_names(),
                             text.find("∨") == std::string_view::npos ? plain_dress(document) : Dress::Mathematics);
  std::string lines = (is_dimacs ? "\nc " : "\n% ") + std::string(comment);
  for (ClauseId id = problem.matrix().size(); id < extended.size(); ++id) {
    lines += "\n" + (is_dimacs ? dimacs_line(extended[id]) : writer.clause(extended[id]));
  }

  std::vector<Change> changes;
  if (const auto header = is_dimacs ? find_dimacs_header(text) : std::nullopt) {
    changes.push_back({*header, "p cnf " + std::to_string(extended.variable_count()) + " " +
                                    std::to_string(extended.size() + document.tautology_count)});
  }
  const size_t last = is_dimacs ? document.clause_spans.back().to : text.find_last_not_of(" \t\r\n");
  const auto end = static_cast<uint32_t>(end_of_line(text, last));
  changes.push_back({{end, end}, lines});
  return changes;
}

bool reads_as(const Problem& problem, const std::vector<Change>& changes, const Cnf& wanted) {
  std::string text(problem.text());
  for (auto change = changes.rbegin(); change != changes.rend(); ++change) {
    text.replace(change->span.from, change->span.to - change->span.from, change->insert);
  }
  try {
    const Document document = read(text, problem.document().syntax);
    const Cnf& found = document.formula.matrix;
    if (found.size() != wanted.size() || found.variable_count() != wanted.variable_count()) return false;
    for (ClauseId id = 0; id < found.size(); ++id) {
      if (!std::equal(found[id].begin(), found[id].end(), wanted[id].begin(), wanted[id].end())) return false;
    }
    return true;
  } catch (const SyntaxError&) {
    return false;
  }
}

}  // namespace

std::vector<std::string> given_names(const Problem& problem) {
  const Document& document = problem.document();
  return document.syntax == Syntax::Dimacs ? names_in_comments(problem.text(), document.user_variable_count)
                                           : document.names;
}

std::string in_syntax_of(const Problem& problem, const Formula& formula) {
  if (problem.document().syntax == Syntax::Dimacs) {
    return write_dimacs(formula, given_names(problem));
  }
  const FormulaWriter writer(problem.all_names(), plain_dress(problem.document()));
  return writer.comments() + writer.prefix(formula.prefix) + writer.matrix(formula.matrix) + "\n";
}

std::vector<Edit> edits_to_extend(Problem& problem, const Formula& extended, std::string_view comment) {
  if (extended.matrix.size() == problem.matrix().size()) return {};
  std::vector<Change> changes = appending_changes(problem, extended.matrix, comment);
  if (!reads_as(problem, changes, extended.matrix)) {
    const bool is_dimacs = problem.document().syntax == Syntax::Dimacs;
    changes = {{{0, static_cast<uint32_t>(problem.text().size())},
                comments_in(problem) + (is_dimacs ? write_dimacs(extended, {}) : in_syntax_of(problem, extended))}};
  }
  std::vector<Edit> edits;
  for (Change& change : changes) {
    const Location location = problem.locate(change.span);
    edits.push_back({location.from, location.to, std::move(change.insert)});
  }
  return edits;
}

}  // namespace clausewise
