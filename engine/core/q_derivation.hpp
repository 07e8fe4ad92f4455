// A derivation by Q-unit resolution (Chen and Dalmau, "Looking Algebraically at Tractable Quantified
// Boolean Formulas", Definition 2).
#pragma once

#include <cstdint>
#include <vector>

#include "core/cnf.hpp"

namespace clausewise {

struct QStep {
  enum class Rule : uint8_t {
    Given,    ///< the formula's clause `from`
    Resolve,  ///< step `from` with the existential unit clause of step `unit`
    Reduce    ///< step `from` without the universals that come after all its existentials
  };

  Rule rule = Rule::Given;
  uint32_t from = 0;
  uint32_t unit = 0;
  /// Sorted.
  std::vector<Lit> clause;
};

using QDerivation = std::vector<QStep>;

}  // namespace clausewise
