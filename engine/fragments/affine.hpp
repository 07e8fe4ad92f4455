// Affine formulas: systems of linear equations modulo 2 (Schaefer, "The Complexity of Satisfiability
// Problems"). An equation on k variables is the 2^(k-1) clauses that each rule out one assignment
// of the wrong parity.
#pragma once

#include "core/budget.hpp"
#include "core/evidence.hpp"

namespace clausewise {

/// A ParitySystem, or an IncompleteParity.
Evidence find_parity_system(const Cnf& cnf);

/// A model, or the equations that add up to 0 = 1.
Outcome solve_affine(const Cnf& cnf, const ParitySystem& system, Budget& budget);

}  // namespace clausewise
