// Loops over whole formulas. A browser starts WebAssembly unoptimised, and switches to a function's
// optimised code only between two calls of it. So these loops make one call for each batch of turns.
#pragma once

#include <cstdint>

namespace clausewise {
namespace batches {

constexpr uint32_t kTurns = 1024;

[[gnu::noinline]] uint32_t find(uint32_t from, uint32_t to, const auto& is_wanted) {
  while (from < to && !is_wanted(from)) ++from;
  return from;
}

}  // namespace batches

/// The least index below `count` that is wanted, or else `count`.
uint32_t find_index(uint32_t count, const auto& is_wanted) {
  for (uint32_t from = 0; from < count;) {
    const uint32_t to = count - from > batches::kTurns ? from + batches::kTurns : count;
    from = batches::find(from, to, is_wanted);
    if (from < to) return from;
  }
  return count;
}

void for_each_index(uint32_t count, const auto& visit) {
  find_index(count, [&](uint32_t index) {
    visit(index);
    return false;
  });
}

/// Calls `step` until it returns false.
void repeat_while(const auto& step) {
  while (batches::find(0, batches::kTurns, [&](uint32_t) { return !step(); }) == batches::kTurns) {
  }
}

}  // namespace clausewise
