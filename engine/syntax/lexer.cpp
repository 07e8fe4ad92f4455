#include "syntax/lexer.hpp"

#include <utility>

#include "syntax/lines.hpp"
#include "syntax/name_scanner.hpp"
#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

bool is_ascii_letter(char byte) { return is_ascii(byte) && is_letter(static_cast<char32_t>(byte)); }

}  // namespace

const Token& Lexer::peek(size_t ahead) {
  while (ahead_.size() <= ahead) scan();
  return ahead_[ahead];
}

Token Lexer::take() {
  peek();
  Token token = std::move(ahead_.front());
  ahead_.pop_front();
  return token;
}

void Lexer::restart_within(const Token& token, size_t skipped) {
  at_ = token.span.from + skipped;
  in_maths_ = token.in_maths;
  ahead_.clear();
  starts_line_ = false;
}

void Lexer::emit(TokenKind kind, size_t end, std::string name) {
  if (kind == TokenKind::LineBreak) {
    starts_line_ = true;
  } else if (kind != TokenKind::Space) {
    const Span span{static_cast<uint32_t>(at_), static_cast<uint32_t>(end)};
    ahead_.push_back({kind, span, std::exchange(starts_line_, false), in_maths_, std::move(name)});
  }
  at_ = end;
}

void Lexer::scan() {
  if (at_ == text_.size()) return emit(TokenKind::End, at_);
  if (is_blank(text_[at_])) return emit(TokenKind::Space, at_ + 1);
  if (is_line_break(text_[at_])) return emit(TokenKind::LineBreak, at_ + 1);
  if (skip_comment_or_dollars() || scan_word()) return;
  if (text_.substr(at_).starts_with("!=")) {
    throw SyntaxError({static_cast<uint32_t>(at_), static_cast<uint32_t>(at_ + 2)},
                      "“!=” is not an operator. Write “xor” for “differs from”.");
  }
  if (const auto sign = match_sign(text_.substr(at_))) return emit(sign->kind, at_ + sign->text.size());
  if (text_[at_] == '=' && equals_ == Equals::Allowed) return emit(TokenKind::Equals, at_ + 1);
  if (text_[at_] == '\\') return scan_command();
  refuse_character();
}

bool Lexer::skip_comment_or_dollars() {
  if (text_[at_] == '%' || text_.substr(at_).starts_with("//")) {
    at_ = end_of_line(text_, at_);
    return true;
  }
  if (text_[at_] != '$' || syntax_ != Syntax::Formula) return false;

  // "$" may be part of a name. It opens maths mode only if the next one does not continue a name.
  const size_t end = at_ + (text_.substr(at_).starts_with("$$") ? 2 : 1);
  if (!in_maths_) {
    const size_t closing = text_.find('$', end);
    if (closing == std::string_view::npos) return false;
    const char after = closing + 1 < text_.size() ? text_[closing + 1] : ' ';
    if (is_ascii_letter(after) || is_digit(static_cast<char32_t>(after)) || after == '_') return false;
  }
  in_maths_ = !in_maths_;
  at_ = end;
  return true;
}

bool Lexer::scan_word() {
  ScannedName word = scan_name(text_, at_, syntax_, in_maths_);
  if (word.name.empty()) return false;
  if (word.barred) emit(TokenKind::Not, at_);
  const auto keyword = syntax_ == Syntax::Formula ? match_keyword(word.name) : std::nullopt;
  emit(keyword.value_or(TokenKind::Name), word.end, std::move(word.name));
  return true;
}

void Lexer::scan_command() {
  size_t end = at_ + 1;
  while (end < text_.size() && is_ascii_letter(text_[end])) ++end;
  const std::string_view word = text_.substr(at_ + 1, end - at_ - 1);
  if (word.empty() && (end == text_.size() || is_blank(text_[end]) || is_line_break(text_[end]))) {
    return emit(TokenKind::Space, end);
  }
  const auto kind = match_command(word);
  if (!kind) {
    throw SyntaxError({static_cast<uint32_t>(at_), static_cast<uint32_t>(end)},
                      "The LaTeX command " + in_quotes(text_.substr(at_, end - at_)) +
                          " is not known here. Try \\neg, \\land, \\lor, \\to, \\iff, \\forall or \\exists.");
  }
  if (kind == TokenKind::Bar && scan_barred_name(end)) return;
  if (kind == TokenKind::Font) return scan_styled_name(end);
  emit(kind == TokenKind::Bar ? TokenKind::Not : *kind, end);
}

/// \mathit{rain} is one name, so that a quantifier can bind it. Around anything else the braces group.
void Lexer::scan_styled_name(size_t command_end) {
  if (command_end + 1 < text_.size() && text_[command_end] == '{') {
    ScannedName inside = scan_name(text_, command_end + 1, Syntax::Limboole, in_maths_);
    if (!inside.name.empty() && !inside.barred && text_.substr(inside.end).starts_with('}')) {
      const TokenKind kind = match_keyword(inside.name).value_or(TokenKind::Name);
      return emit(kind, inside.end + 1, std::move(inside.name));
    }
  }
  emit(TokenKind::Space, command_end);
}

/// In \bar{y}_1 the subscript stands outside the braces, but is part of the name.
bool Lexer::scan_barred_name(size_t command_end) {
  if (command_end + 1 >= text_.size() || text_[command_end] != '{') return false;
  const ScannedName inside = scan_name(text_, command_end + 1, syntax_, in_maths_);
  const std::string_view rest = text_.substr(inside.end);
  if (inside.name.empty() || inside.barred || !(rest.starts_with("}_") || rest.starts_with("}'"))) return false;

  constexpr size_t kLongestSubscript = 256;
  const std::string joined = "x" + std::string(rest.substr(1, kLongestSubscript));
  ScannedName outside;
  try {
    outside = scan_name(joined, 0, syntax_, in_maths_);
  } catch (const SyntaxError& error) {
    throw SyntaxError({static_cast<uint32_t>(inside.end + 1), static_cast<uint32_t>(inside.end + 2)}, error.what());
  }
  emit(TokenKind::Not, at_);
  emit(TokenKind::Name, inside.end + outside.end, inside.name + outside.name.substr(1));
  return true;
}

void Lexer::refuse_character() const {
  size_t end = at_;
  const char32_t character = read_character(text_, end);
  const Span span{static_cast<uint32_t>(at_), static_cast<uint32_t>(end)};
  const std::string sign = in_quotes(text_.substr(at_, end - at_));
  switch (character) {
    case U'^': throw SyntaxError(span, "“^” can mean “and” or “xor”. Which did you mean? Write “&” or “xor”.");
    case U'≠':
    case U'=':
      throw SyntaxError(span,
                        sign + " is not an operator. Write “<->” for “if and only if”, or “xor” for “differs from”.");
    case U'<':
    case U'>':
      throw SyntaxError(span, sign + " is not an operator. The arrows are “->”, “<-” and “<->”, with no space inside.");
    case U'\'': throw SyntaxError(span, "A prime belongs to a name, as in x'. To negate, write “!” or “¬” in front.");
    case U'\uFFFD':
      throw SyntaxError(span, "A character was lost here when the file was saved. Type it again, and save as UTF-8.");
    case U'\x1B': throw SyntaxError(span, "This is a terminal’s colour code. Save the text without colours.");
    default: throw SyntaxError(span, sign + " has no meaning in a formula. Remove it, or start a comment with “%”.");
  }
}

}  // namespace clausewise
