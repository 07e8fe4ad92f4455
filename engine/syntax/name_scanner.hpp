// Where a name ends, and what it is called once LaTeX and bars are taken off.
#pragma once

#include <string>
#include <string_view>

#include "syntax/document.hpp"

namespace clausewise {

struct ScannedName {
  /// Empty if no name starts here.
  std::string name;
  size_t end = 0;
  /// Whether the name stood under a bar, as in x̄.
  bool barred = false;
};

/// `dollar_ends` is set between the dollar signs of LaTeX's maths mode.
ScannedName scan_name(std::string_view text, size_t from, Syntax syntax, bool dollar_ends);

/// The same for all spellings of one name: x₁ and x_1 both give "x_1".
std::string name_key(std::string_view name);

/// "x1" for the key "x_1", and the other way round. Empty for a name that does not end in a number.
std::string look_alike(std::string key);

}  // namespace clausewise
