// Gaussian elimination modulo 2 on sparse rows. Short rows and rare variables go first, as
// Markowitz proposed, so that chains and trees of equations never fill in.
#pragma once

#include <variant>
#include <vector>

#include "core/budget.hpp"
#include "core/literal.hpp"

namespace clausewise {

struct Equation {
  /// Sorted.
  std::vector<Var> variables;
  bool is_odd = false;
};

/// The indices of equations that add up to 0 = 1.
struct Inconsistency {
  std::vector<uint32_t> equations;
};

std::variant<Assignment, Inconsistency> solve_equations(std::vector<Equation> equations, uint32_t variable_count,
                                                        Budget& budget);

}  // namespace clausewise
