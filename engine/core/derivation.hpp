// Chains of forced literals, of which most refutations are made.
#pragma once

#include <span>
#include <vector>

#include "core/cnf.hpp"

namespace clausewise {

/// `clause` leaves no choice but `lit`, given what was established before.
struct Forced {
  Lit lit;
  ClauseId clause = kNoClause;
};

using Derivation = std::vector<Forced>;

/// Each step follows from the literal before it, the first from `start`.
struct Path {
  Lit start;
  std::vector<Forced> steps;

  Lit end() const { return steps.empty() ? start : steps.back().lit; }
};

/// The steps on which the `needed` literals depend, in their old order.
Derivation steps_towards(const Cnf& cnf, std::span<const Forced> steps, LitMap<bool> needed);

/// The steps on which the `goals` depend, in their old order.
Derivation needed_steps(const Cnf& cnf, std::span<const Forced> steps, std::span<const ClauseId> goals);

}  // namespace clausewise
