#include "search/watched_clauses.hpp"

#include <algorithm>
#include <utility>

namespace clausewise {
namespace {

// Clauses of this glue are kept for good (Audemard and Simon, "Predicting Learnt Clauses Quality in
// Modern SAT Solvers").
constexpr uint32_t kPermanentGlue = 2;

}  // namespace

ClauseRef WatchedClauses::add(Clause clause, ClauseId id, uint32_t glue) {
  const ClauseRef ref = arena_.add(clause, id, glue);
  if (clause.size() >= 2) {
    watches_[clause[0]].push_back({ref, clause[1]});
    watches_[clause[1]].push_back({ref, clause[0]});
  }
  return ref;
}

ClauseRef WatchedClauses::propagate(Trail& trail, Budget& budget) {
  ClauseRef conflict = kNoReason;
  while (conflict == kNoReason && trail.propagated < trail.literals().size()) {
    const Lit falsified = ~trail.literals()[trail.propagated];
    budget.spend(1 + watches_[falsified].size());
    ++trail.propagated;
    conflict = visit_watches(falsified, trail);
  }
  return conflict;
}

ClauseRef WatchedClauses::visit_watches(Lit falsified, Trail& trail) {
  std::vector<Watch>& watches = watches_[falsified];
  ClauseRef conflict = kNoReason;
  auto kept = watches.begin();
  auto next = watches.begin();
  for (const auto end = watches.end(); next != end;) {
    const Watch watch = *kept++ = *next++;
    if (trail.is_true(watch.blocker)) continue;

    const std::span<Lit> clause = arena_[watch.clause];
    const Lit other = Lit::from_index(clause[0].index() ^ clause[1].index() ^ falsified.index());
    kept[-1].blocker = other;
    if (trail.is_true(other)) continue;

    size_t replacement = 2;
    while (replacement < clause.size() && trail.is_false(clause[replacement])) ++replacement;
    if (replacement < clause.size()) {
      clause[0] = other;
      clause[1] = std::exchange(clause[replacement], falsified);
      watches_[clause[1]].push_back({watch.clause, other});
      --kept;
    } else if (trail.is_false(other)) {
      conflict = watch.clause;
      break;
    } else {
      trail.assign(other, watch.clause);
    }
  }
  watches.erase(kept, next);
  return conflict;
}

void WatchedClauses::reduce(const Trail& trail) {
  std::vector<ClauseRef> kept;
  std::vector<ClauseRef> candidates;
  for (ClauseRef ref = 0; ref != arena_.end(); ref = arena_.next(ref)) {
    const Clause clause = arena_[ref];
    if (std::any_of(clause.begin(), clause.end(), [&](Lit lit) { return trail.is_true(lit); })) continue;
    (arena_.glue(ref) <= kPermanentGlue ? kept : candidates).push_back(ref);
  }
  // Among equals the younger clause wins, which has had less time to be used.
  std::sort(candidates.begin(), candidates.end(),
            [&](ClauseRef a, ClauseRef b) { return std::pair(arena_.uses(a), a) > std::pair(arena_.uses(b), b); });
  candidates.resize(candidates.size() / 2);
  kept.insert(kept.end(), candidates.begin(), candidates.end());
  std::sort(kept.begin(), kept.end());

  const ClauseArena old = std::exchange(arena_, {});
  for (uint32_t i = 0; i < 2 * watches_.variable_count(); ++i) watches_[Lit::from_index(i)].clear();
  for (const ClauseRef ref : kept) arena_.set_uses(add(old[ref], old.id(ref), old.glue(ref)), old.uses(ref) / 2);
}

}  // namespace clausewise
