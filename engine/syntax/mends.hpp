// Guesses at what was meant, for people who bring habits from other notations.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "syntax/lexer.hpp"
#include "syntax/scopes.hpp"

namespace clausewise {

/// A sentence on what to write between two tokens that no operator joins.
std::string mend_for_missing_operator(Syntax syntax, const Token& before, const Token& after, bool in_first_statement);

/// A quantified variable that occurs nowhere is harmless in itself, but it is how "# a note" and "∀x P(x)" read.
class BoundNames {
 public:
  /// The lexer stands behind the names, which are about to become the variables from `first` on.
  void note(Lexer& lexer, const Token& quantifier, std::span<const Token> names, Var first);
  /// About the first such variable, and by preference one with a likely cause.
  std::optional<Remark> warn_of_unused(const Scopes& scopes, const Document& document) const;

 private:
  struct Name {
    Var var;
    Span span;
    std::string_view likely_cause;
  };

  std::vector<Name> names_;
};

}  // namespace clausewise
