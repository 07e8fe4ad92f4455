#include "slur/refinement.hpp"

namespace clausewise {

Refinement::Refinement(const Cnf& cnf, Completeness goal, Budget& budget)
    : cnf_(cnf), budget_(budget), extender_(cnf), is_set_(cnf.variable_count()) {
  for (const Var var : cnf.variables()) {
    for (const Lit lit : {positive(var), negative(var)}) is_set_[lit] = positive(proposer_.new_variable());
    proposer_.add({~is_set_[positive(var)], ~is_set_[negative(var)]});
  }
  for (ClauseId id = 0; id < cnf.size(); ++id) close_under_propagation(cnf[id]);
  is_required_ = is_set_;
  if (goal == Completeness::Propagation) allow_one_probe();
}

void Refinement::close_under_propagation(Clause clause) {
  budget_.require_memory(proposer_.bytes() + uint64_t{clause.size()} * clause.size() * sizeof(Lit));
  std::vector<Lit> rule;
  for (const Lit implied : clause) {
    budget_.spend(10 * clause.size());
    rule.clear();
    for (const Lit lit : clause) rule.push_back(lit == implied ? is_set_[lit] : ~is_set_[~lit]);
    proposer_.add(rule);
  }
}

void Refinement::allow_one_probe() {
  Lit probed_before = positive(proposer_.new_variable());
  for (const Var var : cnf_.variables()) {
    for (const Lit lit : {positive(var), negative(var)}) {
      const Lit required = is_required_[lit] = positive(proposer_.new_variable());
      const Lit probed_so_far = positive(proposer_.new_variable());
      proposer_.add({~is_set_[lit], required});
      proposer_.add({~required, ~is_set_[~lit]});
      proposer_.add({~required, is_set_[lit], ~probed_before});
      proposer_.add({~required, is_set_[lit], probed_so_far});
      proposer_.add({~probed_before, probed_so_far});
      probed_before = probed_so_far;
    }
  }
}

std::optional<Lead> Refinement::find_lead() {
  while (proposer_.solve(budget_)) {
    Lead lead = proposal();
    std::vector<Lit> assumptions = lead.assignment;
    if (lead.missed) assumptions.push_back(~*lead.missed);
    if (!extender_.solve(budget_, assumptions)) return lead;
    rule_out(extender_.model());
    budget_.set_progress(++models_, "models");
    budget_.spend(20 * cnf_.literal_count() + 20 * proposer_.variable_count());
    budget_.require_memory(proposer_.bytes() + 256 * broken_cache_.size());
  }
  return std::nullopt;
}

Lead Refinement::proposal() const {
  Lead lead;
  for (const Var var : cnf_.variables()) {
    for (const Lit lit : {positive(var), negative(var)}) {
      if (proposer_.is_true(is_set_[lit])) {
        lead.assignment.push_back(lit);
      } else if (proposer_.is_true(is_required_[lit])) {
        lead.missed = ~lit;
      }
    }
  }
  return lead;
}

void Refinement::rule_out(const Assignment& model) {
  std::vector<Lit> some_clause_breaks;
  for (ClauseId id = 0; id < cnf_.size(); ++id) some_clause_breaks.push_back(broken_by(id, model));
  std::sort(some_clause_breaks.begin(), some_clause_breaks.end());
  some_clause_breaks.erase(std::unique(some_clause_breaks.begin(), some_clause_breaks.end()), some_clause_breaks.end());
  proposer_.add(some_clause_breaks);
}

/// A literal that implies: the proposal, filled in from the model, makes the clause false.
Lit Refinement::broken_by(ClauseId id, const Assignment& model) {
  std::vector<Lit> conditions;
  for (const Lit lit : cnf_[id]) conditions.push_back(holds(model, lit) ? is_required_[~lit] : ~is_required_[lit]);
  const auto [entry, is_new] = broken_cache_.try_emplace(conditions);
  if (is_new) {
    entry->second = positive(proposer_.new_variable());
    for (const Lit condition : conditions) proposer_.add({~entry->second, condition});
  }
  return entry->second;
}

}  // namespace clausewise
