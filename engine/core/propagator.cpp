#include "core/propagator.hpp"

#include <algorithm>

namespace clausewise {

Propagator::Propagator(const Cnf& cnf)
    : cnf_(&cnf), occurrences_(cnf), remaining_(cnf.size()), is_true_(cnf.variable_count()) {
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    remaining_[id].count = static_cast<uint32_t>(cnf[id].size());
    for (const Lit lit : cnf[id]) remaining_[id].index_xor ^= lit.index();
    inspect(id);
  }
}

void Propagator::inspect(ClauseId id) {
  if (remaining_[id].count == 0) {
    conflict_ = id;
  } else if (remaining_[id].count == 1) {
    // If the last literal is already false, its turn on the trail will bring the count to 0.
    const Lit last = Lit::from_index(remaining_[id].index_xor);
    if (!is_assigned(last.var())) set({last, id});
  }
}

bool Propagator::step() {
  if (has_conflict() || head_ == trail_.size()) return false;
  ++work_;
  const Lit falsified = ~trail_[head_].lit;
  const auto clauses = occurrences_[falsified];
  if (cursor_ == clauses.size()) {
    ++head_;
    cursor_ = 0;
    return true;
  }
  const ClauseId id = clauses[cursor_++];
  --remaining_[id].count;
  remaining_[id].index_xor ^= falsified.index();
  inspect(id);
  return true;
}

bool Propagator::propagate() {
  while (step()) {
  }
  return !has_conflict();
}

bool Propagator::propagate(Lit lit) {
  if (!is_assigned(lit.var())) assume(lit);
  return is_true(lit) && propagate();
}

bool Propagator::propagate(std::span<const Lit> lits) {
  return std::all_of(lits.begin(), lits.end(), [&](Lit lit) { return propagate(lit); });
}

bool Propagator::refutes(std::span<const Lit> lits) {
  const size_t before = trail_.size();
  const bool survives = propagate(lits);
  undo(before);
  return !survives;
}

void Propagator::undo(size_t trail_size) {
  for (size_t i = trail_size; i < trail_.size(); ++i) {
    const Lit falsified = ~trail_[i].lit;
    is_true_[~falsified] = 0;
    if (i > head_) continue;
    const auto clauses = occurrences_[falsified];
    for (const ClauseId id : i < head_ ? clauses : clauses.first(cursor_)) {
      ++remaining_[id].count;
      remaining_[id].index_xor ^= falsified.index();
    }
  }
  trail_.resize(trail_size);
  head_ = trail_size;
  cursor_ = 0;
  conflict_ = kNoClause;
}

bool Propagator::is_satisfied(ClauseId id) const {
  const Clause clause = (*cnf_)[id];
  return std::any_of(clause.begin(), clause.end(), [&](Lit lit) { return is_true(lit); });
}

bool Propagator::is_present(Var var) const {
  const auto occurs = [&](Lit lit) {
    return std::any_of(occurrences_[lit].begin(), occurrences_[lit].end(),
                       [&](ClauseId id) { return !is_satisfied(id); });
  };
  return !is_assigned(var) && (occurs(positive(var)) || occurs(negative(var)));
}

}  // namespace clausewise
