#include "core/components.hpp"

#include <algorithm>

#include "core/batches.hpp"

namespace clausewise {
namespace {

// One word a node serves as its low link while it is open, and as its component afterwards.
// Finished nodes have the top bit set, so they never lower a link.
constexpr uint32_t kUnvisited = 0;
constexpr uint32_t kFinished = 1U << 31U;

struct Visit {
  uint32_t node;
  uint32_t number;
  const uint32_t* next_edge;
  const uint32_t* last_edge;
};

}  // namespace

Components strong_components(const Digraph& graph) {
  std::vector<uint32_t> link(graph.size(), kUnvisited);
  std::vector<uint32_t> open;
  std::vector<Visit> path;
  uint32_t visited = 0;
  uint32_t count = 0;

  const auto enter = [&](uint32_t node) {
    link[node] = ++visited;
    open.push_back(node);
    path.push_back({node, visited, graph[node].data(), graph[node].data() + graph[node].size()});
  };
  const auto close_component = [&](uint32_t root) {
    for (bool done = false; !done; open.pop_back()) {
      link[open.back()] = kFinished | count;
      done = open.back() == root;
    }
    ++count;
  };

  uint32_t next_root = 0;
  repeat_while([&] {
    if (path.empty()) {
      if (next_root == graph.size()) return false;
      if (link[next_root] == kUnvisited) enter(next_root);
      ++next_root;
    } else if (Visit& visit = path.back(); visit.next_edge == visit.last_edge) {
      if (link[visit.node] == visit.number) close_component(visit.node);
      path.pop_back();
    } else if (link[*visit.next_edge] == kUnvisited) {
      enter(*visit.next_edge);  // the edge is looked at again on the way back
    } else {
      link[visit.node] = std::min(link[visit.node], link[*visit.next_edge++]);
    }
    return true;
  });
  for (uint32_t& word : link) word &= ~kFinished;
  return {std::move(link), count};
}

}  // namespace clausewise
