// What a solver can come back with. Each alternative of `Outcome` is a witness that `check/`
// verifies, or says openly that it has none. A new solver that reuses one needs no other code.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "core/cnf.hpp"
#include "core/derivation.hpp"
#include "core/formula.hpp"
#include "core/game_value.hpp"
#include "core/slur_run.hpp"

namespace clausewise {

/// No model of the formula has a 0 where the least one has a 1, and the other way round for the greatest.
enum class ModelKind : uint8_t { Any, Least, Greatest };

struct Model {
  Assignment values;
  /// Of a least or a greatest model: why its 1s, or its 0s, hold in every model.
  Derivation forced = {};
};

/// For each existential, a conjunction of universal literals or the negation of one. The empty
/// conjunction is the constant 1, and its negation the constant 0. Universals have unused rows.
struct Strategy {
  Rows<Lit> conjunctions;
  VarMap<bool> negated;
};

/// For each existential, a sum modulo 2. Written out over the universals, the sums of a chain would have quadratic
/// size, so they may read other existentials too.
struct LinearStrategy {
  struct Function {
    Var var;
    /// Earlier universals, and existentials of no later block whose functions come later in the list.
    std::vector<Var> summands;
    bool adds_one = false;
    /// The constraint that was solved for it, if any.
    std::optional<uint32_t> constraint;
  };

  /// All the clauses, grouped into parity constraints.
  Rows<ClauseId> constraints;
  /// In the order of elimination.
  std::vector<Function> functions;
  /// For the steps alone: for each constraint, the places of the functions that were put into it.
  Rows<uint32_t> substituted;
};

/// Unit propagation alone makes `conflict` false.
struct UnitRefutation {
  Derivation steps;
  ClauseId conflict = kNoClause;
};

/// Paths in the implication graph: the three ways to be false in Aspvall, Plass and Tarjan.
struct PathRefutation {
  enum class Kind : uint8_t {
    Contradiction,    ///< a literal and its negation imply each other
    TiedToTheFuture,  ///< an existential and a later universal imply each other
    UniversalForced   ///< one universal literal implies another; `back` is unused
  };

  Kind kind = Kind::Contradiction;
  Path there;
  Path back;
  /// Literals fixed beforehand, which cut longer clauses down to two literals.
  Derivation units;
};

/// One or two plays of the universal player that no strategy survives. The second differs from the
/// first only in `deviation`, so existentials chosen before that keep their values from the first.
struct PlayRefutation {
  Assignment first_play;
  Derivation first_steps;
  std::optional<Var> deviation;
  Derivation second_steps;
  /// False at the end of the last play.
  ClauseId conflict = kNoClause;
};

/// Parity constraints, each given by its full set of clauses, that add up to 0 = 1 or to an equation whose
/// innermost variable is universal.
struct ParityRefutation {
  Rows<ClauseId> constraints;
};

/// Lemma `k` has the id `clause count + k`. With all its literals false, its hints become unit in
/// turn and the last one false, as in the LRAT format. A refutation ends with the empty clause.
struct Proof {
  Rows<Lit> lemmas;
  Rows<ClauseId> hints;
};

/// Some clauses that have no model together.
struct UnsatisfiableCore {
  /// Ascending.
  std::vector<ClauseId> clauses;
  /// Refers to these clauses alone, in this order.
  Proof proof;
  /// If the core is minimal: for each of its clauses, a model of all the others.
  std::vector<Assignment> models;
};

using Outcome = std::variant<Model, Strategy, UnitRefutation, PathRefutation, PlayRefutation, ParityRefutation, Proof,
                             GameValue, NetworkValue, GaveUp, LinearStrategy>;

/// Whether the outcome claims that the formula is true.
inline bool says_true(const Outcome& outcome) {
  if (const auto* value = std::get_if<GameValue>(&outcome)) return value->is_true;
  if (const auto* value = std::get_if<NetworkValue>(&outcome)) return value->is_true;
  return std::holds_alternative<Model>(outcome) || std::holds_alternative<Strategy>(outcome) ||
         std::holds_alternative<LinearStrategy>(outcome);
}

}  // namespace clausewise
