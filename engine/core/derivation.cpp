#include "core/derivation.hpp"

#include <algorithm>
#include <utility>

namespace clausewise {

Derivation steps_towards(const Cnf& cnf, std::span<const Forced> steps, LitMap<bool> needed) {
  Derivation kept;
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (!needed[step->lit]) continue;
    kept.push_back(*step);
    for (const Lit lit : cnf[step->clause]) needed[~lit] = true;
  }
  std::reverse(kept.begin(), kept.end());
  return kept;
}

Derivation needed_steps(const Cnf& cnf, std::span<const Forced> steps, std::span<const ClauseId> goals) {
  LitMap<bool> needed(cnf.variable_count());
  for (const ClauseId goal : goals) {
    for (const Lit lit : cnf[goal]) needed[~lit] = true;
  }
  return steps_towards(cnf, steps, std::move(needed));
}

}  // namespace clausewise
