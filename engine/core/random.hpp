// Seeded choices that are the same on every platform, so that a shared link replays the same run.
// The standard fixes the output of its engines, but not that of its distributions or of shuffle.
#pragma once

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace clausewise {

class Random {
 public:
  explicit Random(uint32_t seed) : engine_(seed) {}

  uint32_t below(uint32_t bound) { return static_cast<uint32_t>((static_cast<uint64_t>(engine_()) * bound) >> 32U); }
  bool coin() { return below(2) == 1; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (auto left = static_cast<uint32_t>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::mt19937 engine_;
};

}  // namespace clausewise
