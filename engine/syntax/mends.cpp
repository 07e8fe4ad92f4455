#include "syntax/mends.hpp"

#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

constexpr const char* kHashIsNoComment = "Here “#” means “for all”; a comment starts with “%”.";
constexpr const char* kNoPredicates = "There are no predicates here: write P(x) as one name, such as P_x.";

bool looks_like_call(const Token& name, const Token& next) {
  return name.kind == TokenKind::Name && next.kind == TokenKind::OpenRound && name.span.to == next.span.from;
}

}  // namespace

std::string mend_for_missing_operator(Syntax syntax, const Token& before, const Token& after, bool in_first_statement) {
  const std::string first = lower_case(before.name);
  const std::string second = lower_case(after.name);
  if (syntax == Syntax::Limboole && (match_keyword(first) || match_keyword(second)))
    return "The Limboole syntax has no keywords. Choose the formula syntax, or write signs.";
  if (first == "if" || second == "implies" || second == "then") return "An implication is written “a -> b”.";
  if (second == "iff") return "An equivalence is written “a <-> b”.";
  if (second == "nand" || second == "nor") return "Write “!(a & b)” for nand, and “!(a | b)” for nor.";
  if (after.kind == TokenKind::Comma) return "Write “&” for “and”, or “|” for “or”.";
  if (looks_like_call(before, after)) return kNoPredicates;
  if (in_first_statement && before.starts_line && !first.empty() && !second.empty())
    return "Put “&” or “|” there, or start the line with “%” if it is a title.";
  return "Put “&” or “|” there, or start a new line.";
}

void BoundNames::note(Lexer& lexer, const Token& quantifier, std::span<const Token> names, Var first) {
  const bool is_hash = lexer.spelling(quantifier) == "#";
  uint32_t next = first.index();
  for (const Token& name : names) {
    const char* cause = is_hash ? kHashIsNoComment : looks_like_call(name, lexer.peek()) ? kNoPredicates : "";
    names_.push_back({Var(next++), name.span, cause});
  }
}

std::optional<Remark> BoundNames::warn_of_unused(const Scopes& scopes, const Document& document) const {
  std::optional<Remark> warning;
  for (const auto& [var, span, likely_cause] : names_) {
    if (scopes.is_used(var) || (warning && likely_cause.empty())) continue;
    const std::string message = in_quotes(document.names[var.index()]) + " is quantified, but occurs nowhere.";
    if (!likely_cause.empty()) return Remark{span, message + " " + std::string(likely_cause)};
    warning = {span, message};
  }
  return warning;
}

}  // namespace clausewise
