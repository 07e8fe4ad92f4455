// A list of lists in two flat buffers: clauses, adjacency lists and proofs all live in one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace clausewise {

/// Row `r` is `items_[starts_[r] .. starts_[r + 1])`. Adding a row invalidates all spans.
template <class Item>
class Rows {
 public:
  /// Sorts items into rows by counting. `emit_all(emit)` runs twice, and must call
  /// `emit(row, item)` in the same way both times. Each row keeps the order of emission.
  template <class EmitAll>
  static Rows grouped(uint32_t row_count, const EmitAll& emit_all) {
    Rows rows;
    std::vector<uint32_t>& starts = rows.starts_;
    starts.assign(size_t{row_count} + 2, 0);
    emit_all([&](uint32_t row, const Item&) { ++starts[row + 2]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    rows.items_.resize(starts.back());
    emit_all([&](uint32_t row, const Item& item) { rows.items_[starts[row + 1]++] = item; });
    starts.pop_back();
    return rows;
  }

  void add(std::span<const Item> row) {
    // Rows are short, and a plain loop beats the call that `insert` makes.
    for (const Item& item : row) items_.push_back(item);
    starts_.push_back(static_cast<uint32_t>(items_.size()));
  }

  void clear() {
    items_.clear();
    starts_.resize(1);
  }

  void reserve(size_t rows, size_t items) {
    starts_.reserve(rows + 1);
    items_.reserve(items);
  }

  /// All rows, one after the other.
  std::span<Item> items() & { return items_; }
  std::vector<Item> items() && { return std::move(items_); }

  std::span<const Item> operator[](uint32_t row) const {
    return {items_.data() + starts_[row], starts_[row + 1] - starts_[row]};
  }

  uint32_t size() const { return static_cast<uint32_t>(starts_.size() - 1); }
  bool empty() const { return size() == 0; }
  size_t item_count() const { return items_.size(); }
  size_t bytes() const { return items_.capacity() * sizeof(Item) + starts_.capacity() * sizeof(uint32_t); }
  bool operator==(const Rows&) const = default;

 private:
  std::vector<Item> items_;
  std::vector<uint32_t> starts_{0};
};

}  // namespace clausewise
