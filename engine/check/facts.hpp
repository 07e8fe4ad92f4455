// Literals known to be true, and the one rule of inference that the checkers share.
#pragma once

#include <algorithm>
#include <optional>

#include "core/derivation.hpp"

namespace clausewise::check {

inline bool contains(Clause clause, Lit lit) { return std::find(clause.begin(), clause.end(), lit) != clause.end(); }

class Facts {
 public:
  explicit Facts(const Cnf& cnf) : cnf_(cnf), is_true_(cnf.variable_count()) {}

  bool is_declared(Lit lit) const { return lit.var().index() < cnf_.variable_count(); }
  bool has(Lit lit) const { return is_true_[lit]; }
  void add(Lit lit) { is_true_[lit] = true; }

  bool falsify(ClauseId id) const {
    return id < cnf_.size() && std::all_of(cnf_[id].begin(), cnf_[id].end(), [&](Lit lit) { return has(~lit); });
  }

  /// Whether the step's clause leaves only its literal, given the facts and perhaps one more.
  bool force(const Forced& step, std::optional<Lit> supposed = std::nullopt) const {
    if (step.clause >= cnf_.size() || !contains(cnf_[step.clause], step.lit)) return false;
    const Clause clause = cnf_[step.clause];
    return std::all_of(clause.begin(), clause.end(),
                       [&](Lit lit) { return lit == step.lit || has(~lit) || ~lit == supposed; });
  }

  /// Adds the literals of a derivation, if each is forced in its turn.
  bool follow(const Derivation& steps) {
    return std::all_of(steps.begin(), steps.end(), [&](const Forced& step) {
      if (!force(step)) return false;
      add(step.lit);
      return true;
    });
  }

 private:
  const Cnf& cnf_;
  LitMap<bool> is_true_;
};

}  // namespace clausewise::check
