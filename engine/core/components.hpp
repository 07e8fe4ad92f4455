// Strongly connected components in linear time (Tarjan, "Depth-First Search and Linear Graph
// Algorithms").
#pragma once

#include <cstdint>
#include <vector>

#include "core/rows.hpp"

namespace clausewise {

/// Row `n` lists the successors of node `n`.
using Digraph = Rows<uint32_t>;

/// Numbered sinks first: an edge never leads to a component with a higher number.
struct Components {
  std::vector<uint32_t> of_node;
  uint32_t count = 0;
};

Components strong_components(const Digraph& graph);

}  // namespace clausewise
