// Random quantified formulas for each solver.
#pragma once

#include <bit>

#include "support/formulas.hpp"

namespace clausewise::test {

constexpr uint32_t kGameVariables = 7;

inline Formula random_parity_game(Random& random) {
  Formula game{random_prefix(random, kGameVariables), Cnf(kGameVariables)};
  for (uint32_t count = 1 + random.below(4); count > 0; --count) {
    const uint32_t some = random.below(1U << kGameVariables);
    const uint32_t members = some & random.below(1U << kGameVariables);
    const int parity = static_cast<int>(random.below(2));
    for (uint32_t negated = 0; members != 0 && negated < 1U << kGameVariables; ++negated) {
      if ((negated & ~members) != 0 || std::popcount(negated) % 2 != parity) continue;
      std::vector<Lit> clause;
      for (const Var var : game.matrix.variables()) {
        if ((members >> var.index() & 1U) != 0) clause.emplace_back(var, (negated >> var.index() & 1U) == 0);
      }
      game.matrix.add(clause);
    }
  }
  return game;
}

inline Formula random_game_for(const std::string& solver, Random& random) {
  if (solver == "affine") return random_parity_game(random);
  if (contains(solver, "horn")) {
    Formula game = random_quantified_horn(random, kGameVariables, 12);
    if (solver == "dual-horn") game.matrix.rename(VarMap<bool>(kGameVariables, true));
    if (solver == "renamable-horn") game.matrix.rename(random_flips(random, kGameVariables));
    return game;
  }
  Prefix prefix = random_prefix(random, kGameVariables);
  return {std::move(prefix), solver == "general" ? random_cnf(random, kGameVariables, {2, 3, 4}, 14)
                                                 : random_cnf(random, kGameVariables, {2}, 8)};
}

inline const std::vector<std::string> kGameSolvers{
    "quantified-horn", "quantified-horn-expansion", "dual-horn", "renamable-horn",
    "quantified-2cnf", "arc-consistency",           "affine",    "general"};

}  // namespace clausewise::test
