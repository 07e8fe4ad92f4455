// The variables after a quantifier. A colon makes the list plain; without one, the list and the
// formula behind it have to be told apart, as in "∀x y (x ∨ y)" against "∀x y ∨ x".
#pragma once

#include <vector>

#include "syntax/lexer.hpp"

namespace clausewise {

/// Takes the names and their closing punctuation. Returns at least one name, or throws.
std::vector<Token> take_binders(Lexer& lexer, const Token& quantifier);

}  // namespace clausewise
