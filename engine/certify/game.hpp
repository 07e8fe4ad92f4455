// The winner's strategy in a general QBF, with the checker's ruling on it.
#pragma once

#include <optional>

#include "check/judge.hpp"
#include "core/budget.hpp"

namespace clausewise {

struct WinningStrategy {
  bool is_true;
  /// Skolem functions for all but the universals, or Herbrand functions for those. The loser's variables are the
  /// inputs. There may be gates that no function needs.
  CircuitStrategy functions;
  check::Ruling ruling;
};

/// For a value from `solve_qbf`, whose first move it keeps. It takes a small multiple of the time that the search
/// took. If the time or the memory does not suffice it returns nothing, and does not throw.
std::optional<WinningStrategy> certify_game(const Formula& formula, const GameValue& value, Budget& budget);

/// The functions alone, for when their proof was too much. This gets a little time even if the time is up.
std::optional<CircuitStrategy> unchecked_strategy(const Formula& formula, const GameValue& value, Budget& budget);

/// The ruling on any functions, by one SAT call.
WinningStrategy try_strategy(const Formula& formula, bool is_true, CircuitStrategy functions, Budget& budget);

}  // namespace clausewise
