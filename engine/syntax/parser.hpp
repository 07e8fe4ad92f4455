// Parses the formula language by operator precedence, with its own stacks in place of recursion.
#pragma once

#include <string_view>

#include "syntax/document.hpp"

namespace clausewise {

/// Fills in the names, the leading prefix and the expression, which may still hold quantifiers.
/// Throws a SyntaxError.
Document parse_formula(std::string_view text, Syntax syntax);

}  // namespace clausewise
