// Adds implied clauses until propagation has no gap left.
#pragma once

#include "core/budget.hpp"
#include "core/evidence.hpp"
#include "slur/lead.hpp"

namespace clausewise {

/// The clause that closes a gap. The gap's proof shows that it is implied.
std::vector<Lit> closing_clause(const Gap& gap);

/// The gaps whose clauses make the formula complete. Without any one of them it would not be.
std::vector<Gap> repair(const Cnf& cnf, Completeness goal, Budget& budget);

}  // namespace clausewise
