// Verifies the longer witnesses about quantified formulas.
#pragma once

#include "core/circuit.hpp"
#include "core/formula.hpp"
#include "core/q_derivation.hpp"

namespace clausewise::check {

/// Whether every step follows by its rule.
bool verify(const Formula& formula, const QDerivation& derivation);

/// Whether each existential's wire reads only universals before it and, if allowed, free variables.
bool looks_only_back(const Formula& formula, const CircuitStrategy& strategy, bool may_read_free);

}  // namespace clausewise::check
