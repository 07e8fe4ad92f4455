// Writes the formula language, in four dresses that all read back.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/formula.hpp"
#include "syntax/expression.hpp"

namespace clausewise {

/// `Limboole` is ASCII without keywords or constants, and writes only clauses.
enum class Dress : uint8_t { Ascii, Mathematics, Latex, Limboole };

class FormulaWriter {
 public:
  /// One name for each variable. One that is empty, taken, or would not read back is replaced.
  FormulaWriter(std::vector<std::string> names, Dress dress);

  /// A comment for each name that was replaced.
  const std::string& comments() const { return comments_; }
  std::string prefix(const Prefix& prefix) const;
  /// With brackets around every operand that has another operator.
  std::string matrix(const Expression& expression, Term matrix) const;
  std::string matrix(const Cnf& cnf) const;
  std::string clause(Clause clause) const;

 private:
  void write(const Expression& expression, Term term, bool bracketed, std::string& text) const;
  std::string_view sign(Op op) const;
  std::string_view negation() const;
  std::string constant(bool value) const;
  std::string_view between_conjuncts() const;

  std::vector<std::string> names_;
  Dress dress_;
  std::string comments_;
};

}  // namespace clausewise
