// Unit propagation by counting, with undo. Every `step` takes constant time, so two propagators
// can be run against each other, and a whole branch costs no more than the formula's length.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "core/outcome.hpp"

namespace clausewise {

class Propagator {
 public:
  /// Queues the formula's unit clauses. The formula must outlive the propagator.
  explicit Propagator(const Cnf& cnf);

  /// Queues an unassigned literal.
  void assume(Lit lit) { set({lit, kNoClause}); }
  /// Looks at one occurrence. Returns false if there was nothing left to do, or a conflict.
  bool step();
  /// Runs to the end. Returns false on a conflict.
  bool propagate();
  /// Sets any literal and propagates. Returns false on a conflict, or if the literal was false.
  bool propagate(Lit lit);

  /// The same for several literals, one after the other.
  bool propagate(std::span<const Lit> lits);
  /// Whether that would end in a conflict. The state is left as it was.
  bool refutes(std::span<const Lit> lits);

  /// Returns to a moment at which propagation had finished and the trail had this size.
  void undo(size_t trail_size);

  bool is_true(Lit lit) const { return is_true_[lit] != 0; }
  bool is_assigned(Var var) const { return is_true(positive(var)) || is_true(negative(var)); }
  bool is_satisfied(ClauseId id) const;
  /// Whether the variable occurs in the reduced formula.
  bool is_present(Var var) const;
  bool has_conflict() const { return conflict_ != kNoClause; }
  ClauseId conflict() const { return conflict_; }
  /// After a conflict that no assumption led to.
  UnitRefutation refutation() const { return {needed_steps(*cnf_, trail_, {&conflict_, 1}), conflict_}; }
  /// Assumed literals have no clause.
  std::span<const Forced> trail() const { return trail_; }
  const Occurrences& occurrences() const { return occurrences_; }
  /// The steps taken since the last call, undone ones included.
  uint64_t take_work() { return std::exchange(work_, 0); }

 private:
  /// The literals of a clause not yet seen to be false. With one left, the xor is that literal.
  struct Remaining {
    uint32_t count = 0;
    uint32_t index_xor = 0;
  };

  void set(Forced forced) {
    is_true_[forced.lit] = 1;
    trail_.push_back(forced);
  }
  void inspect(ClauseId id);

  const Cnf* cnf_;
  Occurrences occurrences_;
  std::vector<Remaining> remaining_;
  LitMap<uint8_t> is_true_;
  std::vector<Forced> trail_;
  // The counts reflect trail_[0 .. head_) and the first `cursor_` occurrences of the next literal.
  size_t head_ = 0;
  size_t cursor_ = 0;
  ClauseId conflict_ = kNoClause;
  uint64_t work_ = 0;
};

}  // namespace clausewise
