// Evidence about extended Horn. The recursion here is as deep as kMostVariablesOfNoTree, never the input.
#include <algorithm>
#include <set>

#include "check/evidence_checks.hpp"

namespace clausewise::check {
namespace {

/// The place where an arc starts: the end of another arc, or the root.
using TreeNode = std::optional<Var>;

bool all_arcs_reach_the_root(const ArcTree& tree) {
  const uint32_t count = tree.above.variable_count();
  VarMap<uint32_t> first_walk(count);  // from 1
  for (const Var start : Variables(count)) {
    const auto walk = static_cast<uint32_t>(start.number());
    TreeNode node = start;
    for (; node && node->index() < count && first_walk[*node] == 0; node = tree.above[*node]) first_walk[*node] = walk;
    if (node && (node->index() >= count || first_walk[*node] == walk)) return false;
  }
  return true;
}

/// Cuts each clause into paths. An arc continues the path of the one above it, if that has the same sign and nothing
/// continues it yet. Any other arc starts a path.
class PathCutter {
 public:
  explicit PathCutter(uint32_t variable_count) : can_be_continued_(variable_count) {}

  bool all_fit(const Cnf& cnf, const ArcTree& tree) {
    return !cnf.find_clause([&](Clause clause) { return !fits(clause, tree); });
  }

 private:
  bool fits(Clause clause, const ArcTree& tree) {
    const auto renamed = [&](Lit lit) { return lit.negated_if(tree.flipped[lit.var()]); };
    for (const Lit lit : clause) can_be_continued_[renamed(lit)] = 1;
    uint32_t positive_paths = 0;
    uint32_t side_paths = 0;
    TreeNode positive_start;
    TreeNode side_start;
    for (const Lit lit : clause) {
      const bool is_positive = renamed(lit).is_positive();
      const TreeNode start = tree.above[lit.var()];
      if (start && std::exchange(can_be_continued_[Lit(*start, is_positive)], 0) == 1) continue;
      if (!is_positive && !start) continue;
      ++(is_positive ? positive_paths : side_paths);
      (is_positive ? positive_start : side_start) = start;
    }
    for (const Lit lit : clause) can_be_continued_[renamed(lit)] = 0;
    return positive_paths <= 1 && side_paths <= 1 && (positive_paths + side_paths < 2 || positive_start == side_start);
  }

  LitMap<uint8_t> can_be_continued_;  // all 0 between clauses
};

/// Grows every tree, an arc at a time. Contracting the newest arc of a tree that fits leaves one that fits the clauses
/// without that variable, so a tree that fails need not be grown further.
class EveryTree {
 public:
  EveryTree(const Cnf& cnf, const NoTree& claim, Meter meter)
      : count_(static_cast<uint32_t>(claim.variables.size())),
        may_rename_(claim.despite_renaming),
        meter_(meter),
        up_to_(count_),
        tree_{VarMap<TreeNode>(count_), VarMap<bool>(count_)},
        cutter_(count_) {
    for (const ClauseId id : claim.clauses) {
      std::vector<Lit> rest;
      for (const Var arc : Variables(count_)) {
        for (const Lit lit : cnf[id]) {
          if (lit.var() == claim.variables[arc.index()]) rest.emplace_back(arc, lit.is_positive());
        }
        up_to_[arc].add(rest);
      }
    }
  }

  /// Whether the tree on the arcs before this one grows into one that fits.
  bool can_grow(Var arc) {
    if (arc.index() == count_) return true;
    if (can_insert(arc, std::nullopt)) return true;
    for (const Var above : Variables(arc.index())) {
      if (can_insert(arc, above)) return true;
    }
    return false;
  }

 private:
  /// The new arc starts at this node, and any of the arcs that started there may move to its end.
  bool can_insert(Var arc, TreeNode start) {
    std::vector<Var> siblings;
    for (const Var other : Variables(arc.index())) {
      if (tree_.above[other] == start) siblings.push_back(other);
    }
    tree_.above[arc] = start;
    // Counting down ends with every sibling back in its place.
    for (uint32_t moved = 1U << siblings.size(); moved-- > 0;) {
      for (size_t i = 0; i < siblings.size(); ++i) tree_.above[siblings[i]] = (moved >> i & 1U) != 0 ? arc : start;
      for (const bool is_flipped : {false, true}) {
        if (is_flipped && !may_rename_) break;
        tree_.flipped[arc] = is_flipped;
        meter_.spend(1 + up_to_[arc].literal_count());
        if (cutter_.all_fit(up_to_[arc], tree_) && can_grow(Var(arc.index() + 1))) return true;
      }
    }
    return false;
  }

  uint32_t count_;
  bool may_rename_;
  Meter meter_;
  /// The clauses, cut down to the arcs up to each.
  VarMap<Cnf> up_to_;
  ArcTree tree_;
  PathCutter cutter_;
};

}  // namespace

bool verify(const Cnf& cnf, const ArcTree& tree) {
  const uint32_t count = cnf.variable_count();
  return tree.above.variable_count() == count && tree.flipped.variable_count() == count &&
         all_arcs_reach_the_root(tree) && PathCutter(count).all_fit(cnf, tree);
}

bool verify(const Cnf& cnf, const NoTree& no_tree, Meter meter) {
  const std::vector<Var>& variables = no_tree.variables;
  return variables.size() <= kMostVariablesOfNoTree &&
         std::set<Var>(variables.begin(), variables.end()).size() == variables.size() &&
         std::all_of(no_tree.clauses.begin(), no_tree.clauses.end(), [&](ClauseId id) { return id < cnf.size(); }) &&
         !EveryTree(cnf, no_tree, meter).can_grow(Var(0));
}

}  // namespace clausewise::check
