#include "core/subsumption.hpp"

#include <algorithm>
#include <bit>

namespace clausewise {
namespace {

constexpr size_t kLongestLookedUp = 16;
/// So many entries can be read in the time of one look-up.
constexpr size_t kEntriesPerLookUp = 16;

/// The hash of a clause is the xor of these.
uint32_t scrambled(Lit lit) {
  const uint64_t spread = (lit.index() + uint64_t{1}) * 0x9E3779B97F4A7C15;
  return static_cast<uint32_t>((spread ^ spread >> 32) * 0x9E3779B97F4A7C15 >> 32);
}

uint64_t signature_of(Clause clause) {
  uint64_t signature = 0;
  for (const Lit lit : clause) signature |= uint64_t{1} << lit.index() % 64;
  return signature;
}

}  // namespace

bool SubsumptionIndex::subsumes(Clause clause, Budget& budget) {
  if (has_empty_clause_) return true;
  size_t entries = 0;
  for (const Lit lit : clause) entries += filed_under_[lit].size();
  if (clause.size() > kLongestLookedUp || entries <= kEntriesPerLookUp << clause.size()) return scan(clause, budget);
  update_table();
  return look_up_subsets(clause, budget);
}

bool SubsumptionIndex::is_within(ClauseId id, Clause clause) const {
  return std::includes(clause.begin(), clause.end(), clauses_[id].begin(), clauses_[id].end());
}

bool SubsumptionIndex::scan(Clause clause, Budget& budget) const {
  const uint64_t outside = ~signature_of(clause);
  for (const Lit lit : clause) {
    budget.spend(1 + filed_under_[lit].size() / 4);
    for (const Entry& entry : filed_under_[lit]) {
      if ((entry.signature & outside) != 0) continue;
      budget.spend(clauses_[entry.clause].size());
      if (is_within(entry.clause, clause)) return true;
    }
  }
  return false;
}

bool SubsumptionIndex::look_up_subsets(Clause clause, Budget& budget) const {
  const size_t mask = table_.size() - 1;
  uint32_t hash = 0;
  // In the order of a Gray code, each subset differs from the last in one literal.
  for (uint32_t step = 1; step < 1U << clause.size(); ++step) {
    budget.spend(kEntriesPerLookUp / 4);
    hash ^= scrambled(clause[static_cast<size_t>(std::countr_zero(step))]);
    for (size_t place = hash & mask; table_[place].clause != kNoClause; place = (place + 1) & mask) {
      if (table_[place].hash == hash && is_within(table_[place].clause, clause)) return true;
    }
  }
  return false;
}

void SubsumptionIndex::update_table() {
  if (table_.size() < 2 * size_t{clauses_.size()}) {
    table_.assign(std::bit_ceil(3 * size_t{clauses_.size()}), {});
    in_table_ = 0;
  }
  const size_t mask = table_.size() - 1;
  for (; in_table_ < clauses_.size(); ++in_table_) {
    uint32_t hash = 0;
    for (const Lit lit : clauses_[in_table_]) hash ^= scrambled(lit);
    size_t place = hash & mask;
    while (table_[place].clause != kNoClause) place = (place + 1) & mask;
    table_[place] = {hash, in_table_};
  }
}

void SubsumptionIndex::add(Clause clause) {
  if (clause.empty()) {
    has_empty_clause_ = true;
    return;
  }
  const Lit rarest = *std::min_element(clause.begin(), clause.end(),
                                       [&](Lit a, Lit b) { return filed_under_[a].size() < filed_under_[b].size(); });
  filed_under_[rarest].push_back({signature_of(clause), clauses_.size()});
  clauses_.add(clause);
}

}  // namespace clausewise
