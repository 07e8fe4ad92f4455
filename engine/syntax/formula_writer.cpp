#include "syntax/formula_writer.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "syntax/lines.hpp"
#include "syntax/name_scanner.hpp"
#include "syntax/token.hpp"

namespace clausewise {
namespace {

using Spellings = std::array<std::string_view, 4>;

std::string_view in(Dress dress, const Spellings& spellings) { return spellings[static_cast<size_t>(dress)]; }

bool reads_back(const std::string& name) {
  if (name.empty() || name.starts_with('$') || name.find_first_of("\\{") != std::string::npos) return false;
  try {
    return scan_name(name, 0, Syntax::Formula, false).name == name && !match_keyword(name) && !is_number(name);
  } catch (const SyntaxError&) {
    return false;
  }
}

/// A name holds no backslash or brace, so these two escapes keep it text.
std::string as_latex(const std::string& name) {
  const std::string key = name_key(name);
  size_t after_letter = 0;
  const char32_t letter = read_character(key, after_letter);
  const std::string rest = key.substr(after_letter);
  const bool has_index = rest.starts_with('_') && is_number(rest.substr(1));
  if (is_letter(letter) && (has_index || rest.find_first_not_of('\'') == std::string::npos)) {
    const auto greek = greek_command_for(letter);
    return (greek ? "\\" + *greek : key.substr(0, after_letter)) + (has_index ? "_{" + rest.substr(1) + "}" : rest);
  }
  std::string escaped;
  for (const char byte : key) escaped += (byte == '_' || byte == '$' ? "\\" : "") + std::string(1, byte);
  return "\\mathit{" + escaped + "}";
}

}  // namespace

FormulaWriter::FormulaWriter(std::vector<std::string> names, Dress dress) : names_(std::move(names)), dress_(dress) {
  if (dress == Dress::Mathematics) return;
  std::unordered_set<std::string> taken;
  std::vector<size_t> unnamed;
  for (size_t i = 0; i < names_.size(); ++i) {
    const bool is_usable = dress == Dress::Limboole ? !names_[i].empty() : reads_back(names_[i]);
    if (!is_usable || !taken.insert(name_key(names_[i])).second) unnamed.push_back(i);
  }
  for (const size_t i : unnamed) {
    std::string name = (dress == Dress::Latex ? "x_" : "x") + std::to_string(i + 1);
    while (!taken.insert(name).second) name += '\'';
    if (!names_[i].empty()) comments_ += "% " + name + " stands for " + names_[i] + "\n";
    names_[i] = name;
  }
  if (dress == Dress::Latex) std::transform(names_.begin(), names_.end(), names_.begin(), as_latex);
}

std::string_view FormulaWriter::sign(Op op) const {
  switch (op) {
    case Op::And: return in(dress_, {" & ", " ∧ ", " \\land ", " & "});
    case Op::Xor: return in(dress_, {" xor ", " ⊕ ", " \\oplus ", " ⊕ "});
    case Op::Or: return in(dress_, {" | ", " ∨ ", " \\lor ", " | "});
    case Op::Implies: return in(dress_, {" -> ", " → ", " \\rightarrow ", " -> "});
    case Op::ImpliedBy: return in(dress_, {" <- ", " ← ", " \\leftarrow ", " <- "});
    case Op::Iff: return in(dress_, {" <-> ", " ↔ ", " \\leftrightarrow ", " <-> "});
    case Op::Forall: return in(dress_, {"forall ", "∀", "\\forall ", "#"});
    default: return in(dress_, {"exists ", "∃", "\\exists ", "?"});
  }
}

std::string_view FormulaWriter::negation() const { return in(dress_, {"!", "¬", "\\neg ", "!"}); }
std::string_view FormulaWriter::between_conjuncts() const { return in(dress_, {"\n", " ∧ ", " \\land\n", " &\n"}); }

std::string FormulaWriter::constant(bool value) const {
  if (dress_ == Dress::Limboole) return names_.empty() ? "" : names_[0] + (value ? " | !" : " & !") + names_[0];
  return std::string(value ? in(dress_, {"true", "⊤", "\\top"}) : in(dress_, {"false", "⊥", "\\bot"}));
}

std::string FormulaWriter::prefix(const Prefix& prefix) const {
  std::string text;
  for (const Prefix::Block& block : prefix.blocks()) {
    for (const Var var : block.variables) {
      text += text.empty() ? "" : in(dress_, {" ", " ", " \\, ", " "});
      if (dress_ != Dress::Ascii || var == block.variables.front())
        text += sign(block.quantifier == Quantifier::Forall ? Op::Forall : Op::Exists);
      text += names_[var.index()];
    }
  }
  return text.empty() ? text : text.append(in(dress_, {":\n", ": ", " \\colon\n", "\n"}));
}

std::string FormulaWriter::matrix(const Expression& expression, Term matrix) const {
  std::vector<Term> conjuncts;
  for (std::vector<Term> pending{matrix}; !pending.empty();) {
    const Term next = pending.back();
    pending.pop_back();
    if (next.is_negated() || expression[next].op != Op::And) {
      conjuncts.push_back(next);
    } else {
      pending.insert(pending.end(), {expression[next].right, expression[next].left});
    }
  }
  std::string text;
  for (const Term conjunct : conjuncts) {
    text += text.empty() ? "" : between_conjuncts();
    write(expression, conjunct, conjuncts.size() > 1 && dress_ != Dress::Ascii, text);
  }
  return text;
}

void FormulaWriter::write(const Expression& expression, Term term, bool bracketed, std::string& text) const {
  /// Either some text, or a term.
  struct Piece {
    std::string_view text;
    Term term;
    bool bracketed;
  };
  for (std::vector<Piece> pending{{{}, term, bracketed}}; !pending.empty();) {
    const Piece piece = pending.back();
    pending.pop_back();
    const Node& node = expression[piece.term];
    if (!piece.text.empty() || node.op == Op::True) {
      text += piece.text.empty() ? constant(!piece.term.is_negated()) : std::string(piece.text);
      continue;
    }
    if (piece.term.is_negated()) text += negation();
    if (node.op == Op::Variable) {
      text += names_[node.var.index()];
      continue;
    }
    if (piece.bracketed || piece.term.is_negated()) {
      text += '(';
      pending.push_back({")", {}, false});
    }
    const bool continues_chain = expression[node.left].op == node.op && node.op <= Op::Or;
    pending.insert(pending.end(),
                   {{{}, node.right, true}, {sign(node.op), {}, false}, {{}, node.left, !continues_chain}});
  }
}

std::string FormulaWriter::clause(Clause clause) const {
  std::string text;
  for (const Lit lit : clause) {
    text += text.empty() ? "" : sign(Op::Or);
    text.append(lit.is_positive() ? "" : negation()).append(names_[lit.var().index()]);
  }
  return clause.empty() ? constant(false) : text;
}

std::string FormulaWriter::matrix(const Cnf& cnf) const {
  std::string text;
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    const bool bracketed = dress_ != Dress::Ascii && cnf.size() > 1 && cnf[id].size() > 1;
    text += id == 0 ? "" : between_conjuncts();
    text += bracketed ? "(" + clause(cnf[id]) + ")" : clause(cnf[id]);
  }
  return cnf.size() == 0 ? constant(true) : text;
}

}  // namespace clausewise
