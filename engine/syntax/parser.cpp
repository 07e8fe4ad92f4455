#include "syntax/parser.hpp"

#include <optional>
#include <utility>

#include "syntax/binders.hpp"
#include "syntax/lexer.hpp"
#include "syntax/lines.hpp"
#include "syntax/mends.hpp"
#include "syntax/term_stack.hpp"

namespace clausewise {
namespace {

using Kind = TokenKind;

Op binary_op(Kind kind) {
  switch (kind) {
    case Kind::And: return Op::And;
    case Kind::Xor: return Op::Xor;
    case Kind::Or: return Op::Or;
    case Kind::Implies: return Op::Implies;
    case Kind::ImpliedBy: return Op::ImpliedBy;
    default: return Op::Iff;
  }
}

bool is_opening(Kind kind) { return kind == Kind::OpenRound || kind == Kind::OpenSquare || kind == Kind::OpenBrace; }
bool is_closing(Kind kind) { return kind == Kind::CloseRound || kind == Kind::CloseSquare || kind == Kind::CloseBrace; }
Kind closing_of(Kind opening) { return static_cast<Kind>(static_cast<int>(opening) + 1); }

/// An open bracket, or the whole text. Its items are the parts between commas, or the statements.
struct Group {
  Token opening;
  Op joins_items = Op::And;
  std::optional<Term> items;
};

class Parser {
 public:
  Parser(std::string_view text, Syntax syntax) : lexer_(text, syntax) { document_.syntax = syntax; }

  Document parse() && {
    parse_leading_prefix();
    for (bool more = skip_separators(); more; more = parse_after_operand()) parse_operand();
    if (!groups_[0].items) {
      if (!document_.formula.prefix.empty()) refuse_missing_operand(lexer_.peek());
      warn({}, "The text holds no formula. The empty formula is true.");
    }
    document_.matrix = groups_[0].items ? *groups_[0].items : expression().constant(true, {});
    if (numeral_constant_ && has_numeral_name_) {
      warn(*numeral_constant_,
           "0 and 1 are the constants false and true here, while other numbers are names. To "
           "number variables, write x1, x2, … or use DIMACS.");
    }
    if (auto warning = bound_names_.warn_of_unused(scopes_, document_))
      document_.warnings.push_back(std::move(*warning));
    return std::move(document_);
  }

 private:
  Expression& expression() { return document_.expression; }
  void warn(Span span, std::string message) { document_.warnings.push_back({span, std::move(message)}); }
  bool at_top_level() const { return groups_.size() == 1; }

  Token take() {
    previous_ = lexer_.take();
    return previous_;
  }

  /// Returns whether a statement follows.
  bool skip_separators() {
    while (lexer_.peek().kind == Kind::Semicolon) take();
    return lexer_.peek().kind != Kind::End;
  }

  std::vector<Token> binders_after(const Token& quantifier) {
    std::vector<Token> names = take_binders(lexer_, quantifier);
    bound_names_.note(lexer_, quantifier, names, Var(document_.user_variable_count));
    return names;
  }

  void parse_leading_prefix() {
    while (is_quantifier(lexer_.peek().kind)) {
      const Token quantifier = take();
      Prefix& prefix = document_.formula.prefix;
      const bool universal = quantifier.kind == Kind::Forall;
      for (const Token& name : binders_after(quantifier)) {
        if (universal && !prefix.has_universals()) document_.first_universal = {quantifier.span.from, name.span.to};
        prefix.bind(universal ? Quantifier::Forall : Quantifier::Exists, scopes_.open(name));
      }
    }
  }

  /// Takes negations, quantifiers and opening brackets, up to and including a name or a constant.
  void parse_operand() {
    for (;;) {
      if (!starts_operand(lexer_.peek().kind)) refuse_missing_operand(lexer_.peek());
      const Token token = take();
      if (token.kind == Kind::Not) {
        stack_.push_negation(token.span);
      } else if (is_quantifier(token.kind)) {
        const Op op = token.kind == Kind::Forall ? Op::Forall : Op::Exists;
        for (const Token& name : binders_after(token)) stack_.push_quantifier(op, scopes_.open(name), token.span);
        document_.moved_quantifiers = true;
      } else if (token.kind == Kind::OpenBrace && lexer_.peek().kind == Kind::CloseBrace) {
        // An empty set of clauses is true; an empty clause is false.
        return stack_.push_operand(expression().constant(!in_clause_set(), {token.span.from, take().span.to}));
      } else if (is_opening(token.kind)) {
        open_group(token);
      } else {
        return push_leaf(token);
      }
    }
  }

  void push_leaf(const Token& token) {
    if (token.kind == Kind::Name) {
      if (document_.syntax == Syntax::Limboole) warn_of_seeming_constant(token);
      has_numeral_name_ = has_numeral_name_ || is_number(token.name);
      stack_.push_operand(expression().variable(scopes_.use(token), token.span));
    } else {
      if (is_number(token.name)) numeral_constant_ = token.span;
      stack_.push_operand(expression().constant(token.kind == Kind::True, token.span));
    }
  }

  /// Takes closing brackets, then an operator or a separator. Returns whether an operand follows.
  bool parse_after_operand() {
    while (is_closing(lexer_.peek().kind)) close_group(take());
    const Token& next = lexer_.peek();
    if (is_binary_operator(next.kind) || is_letter_or(next)) {
      const Token token = take();
      stack_.push_binary(token.kind == Kind::Name ? Op::Or : binary_op(token.kind), token.span);
      return true;
    }
    if (next.kind == Kind::Comma && groups_.back().opening.kind == Kind::OpenBrace) {
      warn_of_lone_clause(take());
      finish_item();
      return true;
    }
    if (!at_top_level()) refuse_inside_group(next);
    return finish_statement();
  }

  bool finish_statement() {
    const Token& next = lexer_.peek();
    const bool full_stop = next.kind == Kind::Dot && (lexer_.peek(1).starts_line || lexer_.peek(1).kind == Kind::End);
    const bool between_clauses = next.kind == Kind::Comma && previous_.kind == Kind::CloseBrace;
    if (full_stop || between_clauses) {
      take();
    } else if (next.kind != Kind::End && next.kind != Kind::Semicolon &&
               !(next.starts_line && starts_operand(next.kind))) {
      refuse_missing_operator(next);
    }
    finish_item();
    return skip_separators();
  }

  /// Whether this is the letter v standing for ∨. At the start of a line it may as well be a name.
  bool is_letter_or(const Token& token) {
    if (token.kind != Kind::Name || token.name != "v" || document_.syntax != Syntax::Formula) return false;
    return !token.starts_line || !at_top_level() ||
           (starts_operand(lexer_.peek(1).kind) && !lexer_.peek(1).starts_line);
  }

  bool in_clause_set() const {
    return groups_.back().opening.kind == Kind::OpenBrace && groups_.back().joins_items == Op::And;
  }

  void open_group(const Token& opening) {
    if (groups_.size() > kMaxNesting)
      throw SyntaxError(opening.span, "This is past the limit of 100,000 nested brackets.");
    const Kind next = lexer_.peek().kind;
    const bool holds_clauses = next == Kind::OpenBrace || (next == Kind::False && lexer_.peek(1).kind == Kind::Comma &&
                                                           lexer_.peek(2).kind == Kind::OpenBrace);
    groups_.push_back({opening, holds_clauses && !in_clause_set() ? Op::And : Op::Or, std::nullopt});
    stack_.open_group();
  }

  void finish_item() {
    Group& group = groups_.back();
    const Term item = stack_.take_finished();
    group.items = group.items ? expression().binary(group.joins_items, *group.items, item) : item;
  }

  void close_group(const Token& closing) {
    const Token opening = groups_.back().opening;
    if (at_top_level()) {
      throw SyntaxError(closing.span, in_quotes(lexer_.spelling(closing)) +
                                          " closes nothing. Remove it, or add its opening bracket.");
    }
    if (closing.kind != closing_of(opening.kind)) {
      throw SyntaxError(closing.span, in_quotes(lexer_.spelling(closing)) + " does not match the " +
                                          in_quotes(lexer_.spelling(opening)) +
                                          " before it. Use the same kind of bracket.");
    }
    finish_item();
    const Term content = *groups_.back().items;
    groups_.pop_back();
    stack_.close_group();
    expression().span(content) = {opening.span.from, closing.span.to};
    stack_.push_operand(content);
  }

  void warn_of_seeming_constant(const Token& name) {
    if ((name.name != "true" && name.name != "false") || std::exchange(warned_of_seeming_constant_, true)) return;
    warn(name.span, "In the Limboole syntax, " + in_quotes(name.name) + " is a variable like any other.");
  }

  void warn_of_lone_clause(const Token& comma) {
    const Group& parent = groups_[groups_.size() - 2];
    const bool in_set = parent.opening.kind == Kind::OpenBrace && parent.joins_items == Op::And;
    if (groups_.back().joins_items == Op::And || in_set || std::exchange(warned_of_lone_clause_, true)) return;
    warn(comma.span,
         "Single braces were read as one clause, so a comma means “or”. A clause set has two: {{p, q}, {r}}.");
  }

  [[noreturn]] void refuse_missing_operand(const Token& found) const {
    if (found.kind == Kind::End) {
      throw SyntaxError(previous_.span, "The formula stops short after " + in_quotes(lexer_.spelling(previous_)) +
                                            ". Add what should follow.");
    }
    const bool is_word = !found.name.empty();
    throw SyntaxError(found.span, "A name or an opening bracket is missing before " +
                                      in_quotes(lexer_.spelling(found)) + "." +
                                      (is_word ? " To use this word as a name, choose the Limboole syntax." : ""));
  }

  [[noreturn]] void refuse_inside_group(const Token& found) const {
    if (found.kind != Kind::End && found.kind != Kind::Semicolon && !found.starts_line) refuse_missing_operator(found);
    const Token& opening = groups_.back().opening;
    throw SyntaxError(opening.span,
                      "This " + in_quotes(lexer_.spelling(opening)) + " is not closed. Add its closing bracket" +
                          (found.kind == Kind::End ? "." : ", or join the lines inside it with an operator."));
  }

  [[noreturn]] void refuse_missing_operator(const Token& found) const {
    const std::string mend = mend_for_missing_operator(document_.syntax, previous_, found, !groups_[0].items);
    const std::string_view spelling = lexer_.spelling(found);
    throw SyntaxError(
        found.span, "An operator is missing before " + (spelling.empty() ? "this" : in_quotes(spelling)) + ". " + mend);
  }

  Lexer lexer_;
  Document document_;
  Scopes scopes_{document_};
  TermStack stack_{document_.expression, scopes_};
  std::vector<Group> groups_{Group{}};
  BoundNames bound_names_;
  Token previous_;
  std::optional<Span> numeral_constant_;
  bool has_numeral_name_ = false;
  bool warned_of_lone_clause_ = false;
  bool warned_of_seeming_constant_ = false;
};

}  // namespace

Document parse_formula(std::string_view text, Syntax syntax) { return Parser(text, syntax).parse(); }

}  // namespace clausewise
