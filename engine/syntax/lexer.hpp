// Splits a formula into tokens, on demand and with any amount of look-ahead.
#pragma once

#include <deque>
#include <string_view>

#include "syntax/document.hpp"
#include "syntax/token.hpp"

namespace clausewise {

class Lexer {
 public:
  /// Declarations have a use for "=". In a formula it is a mistake with a message of its own.
  enum class Equals : uint8_t { Refused, Allowed };

  Lexer(std::string_view text, Syntax syntax, Equals equals = Equals::Refused)
      : text_(text), syntax_(syntax), equals_(equals) {}

  /// The reference holds until that token is taken.
  const Token& peek(size_t ahead = 0);
  Token take();
  /// Forgets the look-ahead, and carries on after the token's first few bytes.
  void restart_within(const Token& token, size_t skipped);
  /// Whether the token's spelling comes again, further on.
  bool recurs(const Token& token) const { return text_.find(spelling(token), token.span.to) != std::string_view::npos; }

  std::string_view spelling(const Token& token) const {
    return text_.substr(token.span.from, token.span.to - token.span.from);
  }
  Syntax syntax() const { return syntax_; }

 private:
  void scan();
  bool skip_comment_or_dollars();
  bool scan_word();
  bool scan_barred_name(size_t command_end);
  void scan_styled_name(size_t command_end);
  void scan_command();
  void emit(TokenKind kind, size_t end, std::string name = {});
  [[noreturn]] void refuse_character() const;

  std::string_view text_;
  Syntax syntax_;
  Equals equals_;
  size_t at_ = 0;
  bool starts_line_ = true;
  bool in_maths_ = false;
  std::deque<Token> ahead_;
};

}  // namespace clausewise
