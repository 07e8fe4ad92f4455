// Verifies what solvers claim. Everything in this folder includes only `core/`'s plain data, and
// shares no code with any algorithm. A checker trusts nothing about a witness, not even its sizes.
#pragma once

#include "core/meter.hpp"
#include "core/outcome.hpp"

namespace clausewise::check {

/// Each returns whether the witness proves its answer for this formula.
bool verify(const Formula& formula, const Model& model);
bool verify(const Formula& formula, const Strategy& strategy, Meter meter = {});
bool verify(const Formula& formula, const LinearStrategy& strategy, Meter meter = {});
bool verify(const Formula& formula, const UnitRefutation& refutation);
bool verify(const Formula& formula, const PathRefutation& refutation);
bool verify(const Formula& formula, const PlayRefutation& refutation);
bool verify(const Formula& formula, const ParityRefutation& refutation);
bool verify(const Formula& formula, const Proof& proof, Meter meter = {});

/// Whether the core has no model and, if it claims to be minimal, needs each of its clauses.
bool verify(const Cnf& cnf, const UnsatisfiableCore& core, Meter meter = {});

bool is_model(const Cnf& cnf, const Assignment& values);

/// Whether every lemma follows from the clauses and the lemmas before it.
bool lemmas_follow(const Cnf& cnf, const Proof& proof, Meter meter = {});

/// Whether the clauses are all those of one parity constraint, and no others.
bool is_parity_constraint(const Cnf& cnf, std::span<const ClauseId> clauses);

}  // namespace clausewise::check
