// Horn satisfiability by marking, in linear time (Dowling and Gallier, "Linear-Time Algorithms for
// Testing the Satisfiability of Propositional Horn Formulae").
#pragma once

#include <optional>
#include <span>

#include "core/outcome.hpp"
#include "core/trace.hpp"

namespace clausewise {

struct Marking {
  /// Without a conflict, the least model that holds the given variables.
  Assignment marked;
  /// The marks that clauses caused, in order.
  Derivation steps;
  /// A clause whose body is marked and which has no head, or the forbidden one.
  std::optional<ClauseId> conflict;
};

/// Every clause has at most one positive literal.
Marking mark_horn(const Cnf& cnf, std::span<const Var> given = {}, std::optional<Var> forbidden = std::nullopt);

/// The least model, or the derivation of a conflict.
Outcome solve_horn(const Cnf& cnf, Trace* trace = nullptr);

}  // namespace clausewise
