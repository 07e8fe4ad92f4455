// Reads DIMACS and QDIMACS in one pass, with no allocation per clause. The header is only advice.
#pragma once

#include <string_view>

#include "syntax/dimacs_header.hpp"
#include "syntax/document.hpp"

namespace clausewise {

/// Throws a SyntaxError.
Document read_dimacs(std::string_view text);

}  // namespace clausewise
