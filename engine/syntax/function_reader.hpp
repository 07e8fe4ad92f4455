// Reads a strategy that a user typed: "y = x1 & x3", one function on each line or between semicolons.
#pragma once

#include <optional>
#include <string_view>

#include "core/circuit.hpp"
#include "syntax/document.hpp"

namespace clausewise {

struct TypedStrategy {
  struct Peek {
    Var function;
    Var at;
  };

  CircuitStrategy strategy;
  /// The formula with the functions put in.
  Lit matrix;
  /// The first function that mentions a variable other than a universal before it.
  std::optional<Peek> peek;
};

/// Every existential of the document needs a function. The variable 3 of a DIMACS file is called x3.
/// Throws a SyntaxError with a span in `text`, of which only the part `range` is read.
TypedStrategy read_functions(std::string_view text, Span range, const Document& document);

/// Names with spaces or commas between them. For DIMACS, plain numbers do too. Throws a SyntaxError.
VarMap<bool> read_variables(std::string_view text, const Document& document);

}  // namespace clausewise
