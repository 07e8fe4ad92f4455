#include "search/proof_log.hpp"

namespace clausewise {

ClauseId ProofLog::add(Clause lemma, ClauseRef last, const Trail& trail, const ClauseArena& arena) {
  const ClauseId stamp = proof_.lemmas.size() + 1;
  for (const Lit lit : lemma) visited_at_[lit.var()] = stamp;

  // Depth first through the reasons: each clause is listed after all those that make it unit.
  hints_.clear();
  path_.assign(1, {last, 0});
  while (!path_.empty()) {
    const Clause clause = arena[path_.back().clause];
    uint32_t next = path_.back().next_literal;
    while (next < clause.size() && visited_at_[clause[next].var()] == stamp) ++next;
    if (next == clause.size()) {
      hints_.push_back(arena.id(path_.back().clause));
      path_.pop_back();
      continue;
    }
    path_.back().next_literal = next + 1;
    const Var cause = clause[next].var();
    visited_at_[cause] = stamp;
    if (trail.level(cause) == 0) {
      hints_.push_back(unit_of_[cause]);
    } else {
      path_.push_back({trail.reason(cause), 0});
    }
  }
  proof_.lemmas.add(lemma);
  proof_.hints.add(hints_);
  return first_lemma_ + proof_.lemmas.size() - 1;
}

void ProofLog::add_units(const Trail& trail, const ClauseArena& arena) {
  for (; unit_count_ < trail.literals().size(); ++unit_count_) {
    const Lit lit = trail.literals()[unit_count_];
    const ClauseRef reason = trail.reason(lit.var());
    unit_of_[lit.var()] = arena[reason].size() == 1 ? arena.id(reason) : add({&lit, 1}, reason, trail, arena);
  }
}

void ProofLog::repeat_unit(Lit lit) {
  proof_.lemmas.add({&lit, 1});
  proof_.hints.add({&unit_of_[lit.var()], 1});
}

Proof ProofLog::trimmed() const {
  const uint32_t count = proof_.lemmas.size();
  std::vector<bool> is_needed(count);
  is_needed.back() = true;
  for (uint32_t lemma = count; lemma-- > 0;) {
    if (!is_needed[lemma]) continue;
    for (const ClauseId hint : proof_.hints[lemma]) {
      if (hint >= first_lemma_) is_needed[hint - first_lemma_] = true;
    }
  }

  Proof result;
  std::vector<ClauseId> new_id(count);
  std::vector<ClauseId> hints;
  for (uint32_t lemma = 0; lemma < count; ++lemma) {
    if (!is_needed[lemma]) continue;
    new_id[lemma] = first_lemma_ + result.lemmas.size();
    hints.clear();
    for (const ClauseId hint : proof_.hints[lemma])
      hints.push_back(hint < first_lemma_ ? hint : new_id[hint - first_lemma_]);
    result.lemmas.add(proof_.lemmas[lemma]);
    result.hints.add(hints);
  }
  return result;
}

}  // namespace clausewise
