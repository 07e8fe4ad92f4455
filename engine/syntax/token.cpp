#include "syntax/token.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "syntax/lines.hpp"
#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

using Kind = TokenKind;

/// Spellings with spaces between them.
struct Row {
  Kind kind;
  std::string_view signs;
  std::string_view keywords;
  std::string_view commands;
};

constexpr std::array<Row, 25> kRows{{
    {Kind::Not, "! ~ - ¬ ∼ ￢", "not", "neg lnot sim"},
    {Kind::And, R"(& && ∧ /\ * · ⋅)", "and", "land wedge cdot"},
    {Kind::Xor, "⊕ ⊻", "xor", "oplus veebar"},
    {Kind::Or, R"(| || ∨ \/ / +)", "or", "lor vee"},
    {Kind::Implies, "-> --> => ==> → ⇒ ⟶ ⟹ ⊃", "",
     "to supset rightarrow implies Rightarrow longrightarrow Longrightarrow"},
    {Kind::ImpliedBy, "<- ← ⇐ ⟵ ⟸", "", "gets leftarrow impliedby Leftarrow longleftarrow Longleftarrow"},
    {Kind::Iff, "<-> <=> ↔ ⇔ ≡ ⟷ ⟺", "",
     "leftrightarrow iff equiv Leftrightarrow longleftrightarrow Longleftrightarrow"},
    {Kind::Forall, "∀ #", "forall", "forall"},
    {Kind::Exists, "∃ ?", "exists", "exists"},
    {Kind::True, "⊤", "true 1", "top"},
    {Kind::False, "⊥ □", "false 0", "bot Box square"},
    {Kind::OpenRound, "(", "", ""},
    {Kind::CloseRound, ")", "", ""},
    {Kind::OpenSquare, "[", "", ""},
    {Kind::CloseSquare, "]", "", ""},
    {Kind::OpenBrace, R"({ \{)", "", ""},
    {Kind::CloseBrace, R"(} \})", "", ""},
    {Kind::Comma, ",", "", ""},
    {Kind::Colon, ":", "", "colon"},
    {Kind::Dot, ".", "", ""},
    {Kind::Semicolon, ";", "", ""},
    {Kind::Bar, "", "", "bar overline"},
    {Kind::Space, R"(\, \; \: \! \( \) \[ \])", "",
     "quad qquad enspace thinspace left right big Big bigl bigr Bigl Bigr"},
    {Kind::Font, "", "", "mathit mathrm mathsf text textit"},
    {Kind::LineBreak, R"(\\)", "", "newline"},
}};

constexpr std::string_view kGreekCommands =
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
    "omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega varphi varepsilon";
constexpr std::u32string_view kGreekLetters = U"αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩφε";

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> result;
  Lines line(text);
  for (line.next(); !line.rest().empty();) result.push_back(line.take_word());
  return result;
}

/// Longest first.
std::vector<Spelling> spellings(std::string_view Row::*column) {
  std::vector<Spelling> result;
  for (const Row& row : kRows) {
    for (const std::string_view word : words(row.*column)) result.push_back({word, row.kind});
  }
  std::sort(result.begin(), result.end(), [](Spelling a, Spelling b) { return a.text.size() > b.text.size(); });
  return result;
}

std::optional<Kind> look_up(const std::vector<Spelling>& table, std::string_view word) {
  for (const Spelling& spelling : table) {
    if (spelling.text == word) return spelling.kind;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Spelling> match_sign(std::string_view text) {
  static const std::vector<Spelling> signs = spellings(&Row::signs);
  for (const Spelling& sign : signs) {
    if (sign.text[0] == text[0] && text.starts_with(sign.text)) return sign;
  }
  return std::nullopt;
}

std::optional<TokenKind> match_keyword(std::string_view word) {
  static const std::vector<Spelling> keywords = spellings(&Row::keywords);
  return word.size() > keywords.front().text.size() ? std::nullopt : look_up(keywords, lower_case(word));
}

std::optional<TokenKind> match_command(std::string_view word) {
  static const std::vector<Spelling> commands = spellings(&Row::commands);
  return look_up(commands, word);
}

std::optional<char32_t> match_greek_command(std::string_view word) {
  static const std::vector<std::string_view> commands = words(kGreekCommands);
  const auto found = std::find(commands.begin(), commands.end(), word);
  if (found == commands.end()) return std::nullopt;
  return kGreekLetters[static_cast<size_t>(found - commands.begin())];
}

std::optional<std::string> greek_command_for(char32_t letter) {
  const size_t place = kGreekLetters.find(letter);
  if (place == std::u32string_view::npos) return std::nullopt;
  return std::string(words(kGreekCommands)[place]);
}

bool is_binary_operator(TokenKind kind) { return kind >= Kind::And && kind <= Kind::Iff; }

bool starts_operand(TokenKind kind) {
  return kind <= Kind::Not || is_quantifier(kind) || kind == Kind::OpenRound || kind == Kind::OpenSquare ||
         kind == Kind::OpenBrace;
}

}  // namespace clausewise
