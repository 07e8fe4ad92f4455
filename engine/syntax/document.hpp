// Everything that reading a text yields: the formula in clause form, and the way back to the text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/formula.hpp"
#include "core/network.hpp"
#include "syntax/diagnostics.hpp"
#include "syntax/expression.hpp"

namespace clausewise {

enum class Syntax : uint8_t { Dimacs, Formula, Limboole };

struct Document {
  Syntax syntax = Syntax::Formula;
  Formula formula;
  /// A text with constraints has these in place of clauses.
  std::optional<Network> network;
  /// One for each clause or constraint.
  std::vector<Span> clause_spans;
  Span first_universal;

  /// The user's variables come first; those after them are definitions that clause form added.
  uint32_t user_variable_count = 0;
  /// The clauses that give the definitions their values.
  std::vector<ClauseId> defining_clauses;
  /// One for each of the user's variables. DIMACS has none.
  std::vector<std::string> names;
  /// What stands behind the prefix, before clause form. DIMACS has none.
  Expression expression;
  Term matrix;

  uint32_t tautology_count = 0;
  bool moved_quantifiers = false;
  /// Whether a DIMACS text has quantifier lines, even empty ones.
  bool is_qdimacs = false;
  std::vector<Remark> warnings;

  void add_clause(Clause clause, Span span) {
    if (formula.matrix.add(clause)) {
      clause_spans.push_back(span);
    } else {
      ++tautology_count;
    }
  }

  bool is_definition(Var var) const { return var.index() >= user_variable_count; }
  uint32_t definition_count() const { return formula.matrix.variable_count() - user_variable_count; }
};

}  // namespace clausewise
