#include "syntax/name_scanner.hpp"

#include <algorithm>

#include "syntax/token.hpp"
#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

bool is_bar(char32_t character) { return character == 0x304 || character == 0x305; }

bool is_name_character(char32_t character) {
  constexpr std::u32string_view kPunctuation = U"_.[]$@-'";
  return is_letter(character) || is_digit(character) || kPunctuation.find(character) != std::u32string_view::npos;
}

class NameScanner {
 public:
  NameScanner(std::string_view text, size_t from, bool dollar_ends)
      : text_(text), at_(from), dollar_ends_(dollar_ends) {}

  /// In a formula a square bracket belongs to a name only with its partner, as in x[3]. Otherwise it groups.
  ScannedName scan(bool brackets_group) && {
    ScannedName balanced{"", at_};
    size_t balanced_length = 0;
    for (int depth = 0; at_ < text_.size();) {
      const char next = text_[at_];
      if (!take_latex() && !take_character()) break;
      if (brackets_group) depth += next == '[' ? 1 : next == ']' ? -1 : 0;
      if (depth < 0) break;
      // A name does not end in "-", which may start an arrow, nor in a formula with a full stop.
      if (depth == 0 && next != '-' && !(brackets_group && next == '.')) {
        balanced.end = at_;
        balanced_length = name_.size();
      }
    }
    name_.resize(balanced_length);
    balanced.name = std::move(name_);
    return balanced;
  }

 private:
  bool take_character() {
    size_t next = at_;
    const char32_t character = read_character(text_, next);
    const bool only_inside = character == U'-' || character == U'\'' || is_bar(character);
    if (!is_name_character(character) || (only_inside && name_.empty()) || (character == U'$' && dollar_ends_))
      return false;
    append_utf8(name_, character);
    at_ = next;
    return true;
  }

  bool take_latex() {
    const std::string_view rest = text_.substr(at_);
    if (rest.starts_with("_{") && !name_.empty()) return take_subscript(rest);
    if (!rest.starts_with('\\')) return false;
    if (rest.starts_with("\\_") || rest.starts_with("\\$")) {
      name_ += rest[1];
      at_ += 2;
      return true;
    }
    size_t length = 1;
    while (length < rest.size() && is_ascii(rest[length]) && is_letter(static_cast<char32_t>(rest[length]))) ++length;
    const auto greek = match_greek_command(rest.substr(1, length - 1));
    if (!greek) return false;
    append_utf8(name_, *greek);
    at_ += length;
    return true;
  }

  bool take_subscript(std::string_view rest) {
    name_ += '_';
    for (size_t i = 2; i < rest.size();) {
      const char32_t character = read_character(rest, i);
      if (character == U'}') {
        at_ += i;
        return true;
      }
      if (character == U' ') continue;
      if (!is_name_character(character) && character != U',' && character != U'+') break;
      append_utf8(name_, character);
    }
    throw SyntaxError({static_cast<uint32_t>(at_), static_cast<uint32_t>(at_ + 2)},
                      "This subscript is not closed. It holds letters and digits, and ends in “}”.");
  }

  std::string_view text_;
  size_t at_;
  bool dollar_ends_;
  std::string name_;
};

/// A bar negates a name of one letter. In a longer word ā is a letter, and any other bar is unclear.
void take_off_bar(ScannedName& scanned, size_t from) {
  if (std::all_of(scanned.name.begin(), scanned.name.end(), is_ascii)) return;
  std::string plain;
  int letters = 0;
  bool in_subscript = false;
  bool combining_bar = false;
  bool built_in_bar = false;
  for (size_t at = 0; at < scanned.name.size();) {
    const char32_t character = read_character(scanned.name, at);
    if (is_bar(character)) {
      combining_bar = true;
      continue;
    }
    const bool raised_or_lowered =
        (character >= 0x2070 && character <= 0x209C) || (character >= 0x1D62 && character <= 0x1D6A);
    in_subscript = in_subscript || character == U'_' || raised_or_lowered;
    const auto bare = plain.empty() ? without_macron(character) : std::nullopt;
    built_in_bar = built_in_bar || bare;
    letters += is_letter(character) && !in_subscript ? 1 : 0;
    append_utf8(plain, bare.value_or(character));
  }
  if (combining_bar && letters > 1) {
    throw SyntaxError({static_cast<uint32_t>(from), static_cast<uint32_t>(scanned.end)},
                      "A bar negates a single letter. Write ¬ before a longer name, and ∧ between two names.");
  }
  scanned.barred = combining_bar || (built_in_bar && letters == 1);
  if (scanned.barred) scanned.name = std::move(plain);
}

}  // namespace

ScannedName scan_name(std::string_view text, size_t from, Syntax syntax, bool dollar_ends) {
  const bool is_formula = syntax == Syntax::Formula;
  // Neither starts a name in a formula; ruling them out here keeps long runs of them linear.
  if (is_formula && (text[from] == '.' || text.substr(from).starts_with("[["))) return {"", from};
  ScannedName scanned = NameScanner(text, from, dollar_ends).scan(is_formula);
  take_off_bar(scanned, from);
  return scanned;
}

std::string name_key(std::string_view name) {
  std::string key;
  bool in_subscript = false;
  for (size_t at = 0; at < name.size();) {
    const char32_t character = read_character(name, at);
    if (is_subscript_digit(character) && !in_subscript) key += '_';
    in_subscript = is_subscript_digit(character);
    append_utf8(key, in_subscript ? character - U'₀' + U'0' : character);
  }
  return key;
}

std::string look_alike(std::string key) {
  const size_t last = key.find_last_not_of("0123456789");
  if (last == std::string::npos || last + 1 == key.size()) return {};
  return key[last] == '_' ? key.erase(last, 1) : key.insert(last + 1, "_");
}

}  // namespace clausewise
