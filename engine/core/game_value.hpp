// Who wins a game between ∀ and ∃ that is in no tractable class, and how.
#pragma once

#include <memory>
#include <vector>

#include "core/literal.hpp"
#include "core/network.hpp"

namespace clausewise {

struct GameRecord;

/// The value of a general QBF, for which no short witness need exist. If the player who moves
/// first wins, `first_move` is how.
struct GameValue {
  bool is_true = false;
  std::vector<Lit> first_move;
  /// What the winner's strategy is built from, if that was asked for and the memory sufficed.
  std::shared_ptr<const GameRecord> record = nullptr;
};

/// The value of quantified constraints. If they are true, `play` is one that ∃ wins: with no
/// universals, a solution.
struct NetworkValue {
  bool is_true = false;
  VarMap<Value> play;
};

}  // namespace clausewise
