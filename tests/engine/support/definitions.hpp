// The definitions, by exhaustive search and with no code of the engine's: slow, and meant to be
// obviously right. A clause is a bit set with two bits for each of up to 16 variables.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "core/formula.hpp"

namespace clausewise::test {

using Bits = uint32_t;
using ClauseSet = std::set<Bits>;

Bits bits(Clause lits);
ClauseSet clause_set(const Cnf& cnf);
/// Makes the literals true.
ClauseSet assign(const ClauseSet& f, Bits lits);
ClauseSet unitprop(ClauseSet f);
bool has_conflict(const ClauseSet& f);
bool is_satisfiable(const ClauseSet& f);

/// Every total assignment, as the set of its true literals.
std::vector<Bits> assignments(uint32_t variable_count);
std::vector<Bits> models_of(const Cnf& cnf);
/// Plays the game out. `fixed` are literals set beforehand.
bool is_true(const Formula& formula, Bits fixed = 0);

bool is_renamable_horn(const Cnf& cnf);
bool is_q_horn(const Cnf& cnf);
bool is_balanced(const Cnf& cnf);

bool in_slur(const ClauseSet& f);
bool in_slur_level(const ClauseSet& f, uint32_t i);
bool in_slur_star(const ClauseSet& f, uint32_t i);
/// With their least resolution depths.
std::map<Bits, uint32_t> prime_implicates(const ClauseSet& f);
uint32_t canon_level(const ClauseSet& f);
uint32_t hardness(const ClauseSet& f);
bool is_propagation_complete(const ClauseSet& f);

}  // namespace clausewise::test
