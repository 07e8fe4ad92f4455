// A short formula for a function of a few variables, whose value may be open in some rows.
#pragma once

#include <bitset>
#include <optional>
#include <span>

#include "core/budget.hpp"
#include "core/forest.hpp"

namespace clausewise {

constexpr size_t kMostInputsOfTable = 10;
/// A set of rows. Bit i of a row's number is the value of input i.
using RowSet = std::bitset<size_t{1} << kMostInputsOfTable>;

/// The rows in which the input is 1.
const RowSet& column_of(size_t input);

struct PartialFunction {
  RowSet ones;
  RowSet zeros;

  /// Gives each row the value of the one that differs only in this input, if that has one.
  PartialFunction ignoring(size_t input) const;
  bool is_consistent() const { return (ones & zeros).none(); }
};

/// It splits off literals by ∧, ∨ and ⊕ while it can, and writes the rest as a DNF or a CNF. Nothing if that is too
/// long to take in. The function ignores all but these inputs.
std::optional<PartId> short_formula(Forest& forest, std::span<const Var> inputs, const PartialFunction& function,
                                    Budget& budget);

}  // namespace clausewise
