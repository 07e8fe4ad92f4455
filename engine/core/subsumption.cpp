#include "core/subsumption.hpp"

#include <algorithm>

namespace clausewise {
namespace {

uint64_t signature_of(Clause clause) {
  uint64_t signature = 0;
  for (const Lit lit : clause) signature |= uint64_t{1} << lit.index() % 64;
  return signature;
}

}  // namespace

bool SubsumptionIndex::subsumes(Clause clause, Budget& budget) const {
  if (has_empty_clause_) return true;
  const uint64_t outside = ~signature_of(clause);
  for (const Lit lit : clause) {
    budget.spend(1 + filed_under_[lit].size() / 4);
    for (const Entry& entry : filed_under_[lit]) {
      if ((entry.signature & outside) != 0) continue;
      const Clause candidate = clauses_[entry.clause];
      budget.spend(candidate.size());
      if (std::includes(clause.begin(), clause.end(), candidate.begin(), candidate.end())) return true;
    }
  }
  return false;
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
