#include "core/cnf.hpp"

#include <algorithm>

namespace clausewise {
namespace {

// Up to this length, comparing all pairs is faster than marking literals in a large array.
constexpr size_t kShortClause = 8;

bool repeats_a_variable(Clause clause) {
  for (size_t i = 1; i < clause.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      if (clause[i].var() == clause[j].var()) return true;
    }
  }
  return false;
}

}  // namespace

bool Cnf::add(Clause clause) {
  uint32_t needed = variable_count_;
  for (const Lit lit : clause) needed = std::max(needed, lit.var().index() + 1);
  variable_count_ = needed;
  if (clause.size() > kShortClause || repeats_a_variable(clause)) return add_merging_repeats(clause);
  clauses_.add(clause);
  return true;
}

bool Cnf::add_merging_repeats(Clause clause) {
  in_new_clause_.resize(variable_count_);
  new_clause_.clear();
  bool tautology = false;
  for (const Lit lit : clause) {
    tautology = tautology || in_new_clause_[~lit];
    if (!in_new_clause_[lit]) new_clause_.push_back(lit);
    in_new_clause_[lit] = true;
  }
  for (const Lit lit : new_clause_) in_new_clause_[lit] = false;
  if (!tautology) clauses_.add(new_clause_);
  return !tautology;
}

Occurrences::Occurrences(const Cnf& cnf)
    : rows_(Rows<ClauseId>::grouped(2 * cnf.variable_count(), [&](const auto& emit) {
        cnf.for_each_clause([&](ClauseId id, Clause clause) {
          for (const Lit lit : clause) emit(lit.index(), id);
        });
      })) {}

std::vector<Lit> negations(std::span<const Lit> lits) {
  std::vector<Lit> result;
  result.reserve(lits.size());
  for (const Lit lit : lits) result.push_back(~lit);
  return result;
}

std::optional<ClauseId> find_empty_clause(const Cnf& cnf) {
  return cnf.find_clause([](Clause clause) { return clause.empty(); });
}

Cnf assigned(const Cnf& cnf, std::span<const Lit> lits) {
  LitMap<bool> is_true(cnf.variable_count());
  for (const Lit lit : lits) is_true[lit] = true;
  Cnf result(cnf.variable_count());
  std::vector<Lit> rest;
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    rest.assign(cnf[id].begin(), cnf[id].end());
    std::erase_if(rest, [&](Lit lit) { return is_true[~lit]; });
    if (std::none_of(rest.begin(), rest.end(), [&](Lit lit) { return is_true[lit]; })) result.add(rest);
  }
  return result;
}

Cnf selected(const Cnf& cnf, std::span<const ClauseId> clauses) {
  Cnf result(cnf.variable_count());
  for (const ClauseId id : clauses) result.add(cnf[id]);
  return result;
}

}  // namespace clausewise
