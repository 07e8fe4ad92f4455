// What elimination finds in parity constraints, in words.
#pragma once

#include "explain/steps.hpp"

namespace clausewise {

/// The functions of the user's existentials over the universals alone. If that would be long, those of all
/// existentials as they were found, where each may read the ones before it.
std::vector<StrategyFunction> functions_of(const Problem& problem, const LinearStrategy& strategy);

/// `shown` are the strategy's functions as the result has them.
void tell_parity(Problem& problem, const LinearStrategy& strategy, const std::vector<StrategyFunction>& shown,
                 Steps& steps);
void tell_parity(Problem& problem, const ParityRefutation& refutation, Steps& steps);

/// "4 of its parity constraints add up to 0 = 1".
std::string describe_sum(const Problem& problem, const ParityRefutation& refutation);

/// "x ⊕ y ⊕ 1", however long.
StrategyFunction sum_as_function(const Notation& say, Var var, std::span<const Var> summands, bool adds_one);

}  // namespace clausewise
