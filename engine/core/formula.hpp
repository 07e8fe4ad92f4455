// A formula in prenex clause form. A propositional formula is one with an empty prefix.
#pragma once

#include <cstdint>
#include <vector>

#include "core/cnf.hpp"

namespace clausewise {

enum class Quantifier : uint8_t { Exists, Forall };

/// Blocks are non-empty and alternate. A variable in no block is free, and counts as an
/// existential that is chosen before all others.
class Prefix {
 public:
  struct Block {
    Quantifier quantifier;
    std::vector<Var> variables;
  };

  /// Binds a free variable, inside all those bound so far.
  void bind(Quantifier quantifier, Var var) {
    if (blocks_.empty()) opens_with_forall_ = quantifier == Quantifier::Forall;
    if (blocks_.empty() || blocks_.back().quantifier != quantifier) blocks_.push_back({quantifier, {}});
    blocks_.back().variables.push_back(var);
    if (var.index() >= depth_.variable_count()) depth_.resize(var.index() + 1);
    depth_[var] = static_cast<uint32_t>(blocks_.size());
  }

  /// 0 for a free variable, else the number of its block, from 1.
  uint32_t depth(Var var) const { return var.index() < depth_.variable_count() ? depth_[var] : 0; }
  bool is_free(Var var) const { return depth(var) == 0; }
  bool is_universal(Var var) const { return (depth(var) % 2 == 1) == opens_with_forall_ && !is_free(var); }
  /// Whether `var` gets its value in an earlier block than `other`.
  bool precedes(Var var, Var other) const { return depth(var) < depth(other); }

  const std::vector<Block>& blocks() const { return blocks_; }
  bool empty() const { return blocks_.empty(); }
  bool has_universals() const { return blocks_.size() > 1 || opens_with_forall_; }

  /// Outermost first.
  std::vector<Var> universals() const {
    std::vector<Var> result;
    for (const Block& block : blocks_) {
      if (block.quantifier == Quantifier::Exists) continue;
      result.insert(result.end(), block.variables.begin(), block.variables.end());
    }
    return result;
  }

  /// Free variables first, and then the blocks.
  std::vector<Var> order_of_play(uint32_t variable_count) const {
    std::vector<Var> order;
    for (const Var var : Variables(variable_count)) {
      if (is_free(var)) order.push_back(var);
    }
    for (const Block& block : blocks_) order.insert(order.end(), block.variables.begin(), block.variables.end());
    return order;
  }

  /// For a universal, that is its place among them.
  VarMap<uint32_t> count_universals_before(uint32_t variable_count) const {
    VarMap<uint32_t> before(variable_count);
    uint32_t count = 0;
    for (const Block& block : blocks_) {
      for (const Var var : block.variables) before[var] = block.quantifier == Quantifier::Forall ? count++ : count;
    }
    return before;
  }

 private:
  std::vector<Block> blocks_;
  VarMap<uint32_t> depth_;
  bool opens_with_forall_ = false;
};

struct Formula {
  Prefix prefix;
  Cnf matrix;
};

}  // namespace clausewise
