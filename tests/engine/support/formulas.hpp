// Formulas for tests: written out, or drawn from a seed.
#pragma once

#include <functional>
#include <string>

#include "api/clausewise.hpp"
#include "core/formula.hpp"
#include "core/outcome.hpp"
#include "core/random.hpp"

namespace clausewise::test {

/// In any syntax.
Formula formula(const std::string& text);
Cnf cnf(const std::string& text);
std::vector<Lit> lits(const std::vector<int>& numbers);
std::string dimacs(const Formula& formula);
std::string dimacs(const Cnf& cnf);
/// The clauses have no model.
Proof refutation_of(const Cnf& clauses);

/// Calls `body` once for each seed, which a failure then names.
void for_seeds(uint32_t count, const std::function<void(Random&)>& body);

/// Variables are drawn with replacement, so repeats and tautologies occur.
Cnf random_cnf(Random& random, uint32_t variables, const std::vector<uint32_t>& widths, uint32_t most_clauses);
Cnf random_horn(Random& random, uint32_t variables, uint32_t most_clauses);
/// A guarded contradiction among other clauses: where the SLUR classes differ.
Cnf random_trap(Random& random, uint32_t most_variables);
VarMap<bool> random_flips(Random& random, uint32_t variables);
/// About one variable in six stays free.
Prefix random_prefix(Random& random, uint32_t variables);
/// Most heads are existential, so that many of them are true.
Formula random_quantified_horn(Random& random, uint32_t variables, uint32_t most_clauses);

/// The text converted to the formula syntax, with ";" between its lines.
std::string reads_as(const std::string& text, const std::string& syntax = "");
std::string repeated(const std::string& text, size_t count);

/// "line:column: message" of the error that a call throws, or "no error".
std::string error_of(const std::function<void()>& call);
bool contains(const std::string& text, const std::string& part);

}  // namespace clausewise::test
