// The words and signs of the formula language, and all their spellings.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/diagnostics.hpp"

namespace clausewise {

enum class TokenKind : uint8_t {
  Name,
  True,
  False,
  Not,
  And,
  Xor,
  Or,
  Implies,
  ImpliedBy,
  Iff,
  Forall,
  Exists,
  OpenRound,
  CloseRound,
  OpenSquare,
  CloseSquare,
  OpenBrace,
  CloseBrace,
  Comma,
  Colon,
  Dot,
  Semicolon,
  Equals,
  End,
  // These never leave the lexer.
  Bar,
  Font,
  Space,
  LineBreak,
};

struct Token {
  TokenKind kind = TokenKind::End;
  Span span;
  bool starts_line = false;
  /// Whether it stands between dollar signs.
  bool in_maths = false;
  std::string name;
};

struct Spelling {
  std::string_view text;
  TokenKind kind;
};

/// The longest sign that `text` starts with.
std::optional<Spelling> match_sign(std::string_view text);
/// Keywords ignore case.
std::optional<TokenKind> match_keyword(std::string_view word);
/// A LaTeX command, without its backslash.
std::optional<TokenKind> match_command(std::string_view word);
/// "α" for "alpha".
std::optional<char32_t> match_greek_command(std::string_view word);
/// "alpha" for "α".
std::optional<std::string> greek_command_for(char32_t letter);

inline bool is_quantifier(TokenKind kind) { return kind == TokenKind::Forall || kind == TokenKind::Exists; }
bool is_binary_operator(TokenKind kind);
bool starts_operand(TokenKind kind);

}  // namespace clausewise
