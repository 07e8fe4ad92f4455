#include "check/reduction.hpp"

namespace clausewise::check {

Reduction::Reduction(const Cnf& cnf, Meter meter)
    : cnf_(cnf),
      meter_(meter),
      occurrences_(std::make_shared<Occurrences>(cnf)),
      facts_(cnf),
      is_satisfied_(cnf.size()) {
  std::vector<Lit> units;
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    open_count_.push_back(cnf[id].size());
    has_conflict_ = has_conflict_ || cnf[id].empty();
    if (cnf[id].size() == 1) units.push_back(cnf[id][0]);
  }
  assign(units);
}

void Reduction::assign(Clause lits) {
  for (std::vector<Lit> pending(lits.begin(), lits.end()); !pending.empty() && !has_conflict_;) {
    const Lit next = pending.back();
    pending.pop_back();
    has_conflict_ = !facts_.is_declared(next) || facts_.has(~next);
    if (has_conflict_ || facts_.has(next)) continue;
    facts_.add(next);
    for (const ClauseId id : (*occurrences_)[next]) is_satisfied_[id] = true;
    for (const ClauseId id : (*occurrences_)[~next]) {
      if (--open_count_[id] != 1) continue;
      pending.push_back(*std::find_if(cnf_[id].begin(), cnf_[id].end(), [&](Lit lit) { return !facts_.has(~lit); }));
    }
  }
}

Reduction Reduction::with(Lit lit) const {
  meter_.spend(cnf_.variable_count() + cnf_.literal_count());
  Reduction copy = *this;
  copy.assign({&lit, 1});
  return copy;
}

bool Reduction::is_present(Var var) const {
  const auto occurs = [&](Lit lit) {
    const auto clauses = (*occurrences_)[lit];
    return !facts_.has(~lit) &&
           std::any_of(clauses.begin(), clauses.end(), [&](ClauseId id) { return !is_satisfied_[id]; });
  };
  return facts_.is_declared(positive(var)) && (occurs(positive(var)) || occurs(negative(var)));
}

std::vector<Var> Reduction::present_variables() const {
  std::vector<Var> present;
  for (const Var var : cnf_.variables()) {
    if (is_present(var)) present.push_back(var);
  }
  return present;
}

}  // namespace clausewise::check
