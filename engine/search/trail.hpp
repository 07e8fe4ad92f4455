// The CDCL solver's partial assignment: its literals in order, with their levels and reasons.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/clause_arena.hpp"

namespace clausewise {

class Trail {
 public:
  void resize(uint32_t variable_count) {
    values_.resize(variable_count);
    origins_.resize(variable_count);
  }

  bool is_true(Lit lit) const { return values_[lit] == Value::True; }
  bool is_false(Lit lit) const { return values_[lit] == Value::False; }
  bool is_assigned(Var var) const { return values_[positive(var)] != Value::Open; }
  uint32_t level(Var var) const { return origins_[var].level; }
  ClauseRef reason(Var var) const { return origins_[var].reason; }

  uint32_t current_level() const { return static_cast<uint32_t>(level_starts_.size()); }
  std::span<const Lit> literals() const { return literals_; }

  void open_level() { level_starts_.push_back(literals_.size()); }

  void assign(Lit lit, ClauseRef reason) {
    values_[lit] = Value::True;
    values_[~lit] = Value::False;
    origins_[lit.var()] = {reason, current_level()};
    literals_.push_back(lit);
  }

  void backtrack(uint32_t level, const auto& on_unassigned) {
    if (level >= current_level()) return;
    for (; literals_.size() > level_starts_[level]; literals_.pop_back()) {
      values_[literals_.back()] = values_[~literals_.back()] = Value::Open;
      on_unassigned(literals_.back());
    }
    level_starts_.resize(level);
    propagated = literals_.size();
  }

  /// The literals before this place have had their watches visited.
  size_t propagated = 0;

 private:
  // Not a character type, which could alias everything and would slow propagation down.
  enum class Value : int8_t { Open, True, False };

  struct Origin {
    ClauseRef reason = kNoReason;
    uint32_t level = 0;
  };

  LitMap<Value> values_;
  VarMap<Origin> origins_;
  std::vector<Lit> literals_;
  std::vector<size_t> level_starts_;
};

}  // namespace clausewise
