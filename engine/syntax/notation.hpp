// Variables, clauses and lists as a textbook would print them, for sentences that people read.
// Anything long is cut short, so a sentence stays a sentence on any input.
#pragma once

#include <functional>
#include <string>

#include "syntax/document.hpp"

namespace clausewise {

/// "a, b and c", or "a, b, … and 7 more".
std::string listed(size_t count, const std::function<std::string(size_t)>& item);

class Notation {
 public:
  explicit Notation(const Document& document);

  /// DIMACS variable 3 is x₃, and the first added definition is t₁.
  std::string name(Var var) const;
  std::string literal(Lit lit) const;
  /// "a = 1".
  std::string setting(Lit lit) const;
  std::string settings(Clause lits) const;
  std::string names(std::span<const Var> variables) const;

  std::string clause(Clause clause) const { return joined(clause, " ∨ ", "⊥"); }
  std::string conjunction(Clause lits) const { return joined(lits, " ∧ ", "⊤"); }
  /// The clause as the rule that yields `head`: "a ∧ b → c".
  std::string rule(Clause clause, Lit head) const;
  /// "a ⊕ b = 1", from any one clause of the parity constraint.
  std::string equation(Clause clause) const;
  /// "next(x, y)".
  std::string constraint(const Constraint& constraint) const;
  std::string prefix() const;

 private:
  std::string joined(Clause lits, std::string_view separator, std::string_view if_empty) const;

  const Document& document_;
  /// Not the start of any of the user's names.
  std::string definition_stem_ = "t";
};

}  // namespace clausewise
