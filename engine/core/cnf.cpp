#include "core/cnf.hpp"

#include <algorithm>
#include <utility>

namespace clausewise {
namespace {

// Up to this length, comparing all pairs is faster than marking variables in a large array.
constexpr size_t kShortClause = 5;

}  // namespace

bool Cnf::add(Clause clause) {
  uint32_t needed = variable_count_;
  for (const Lit lit : clause) needed = std::max(needed, lit.var().index() + 1);
  variable_count_ = needed;
  if (repeats_a_variable(clause)) return add_merging_repeats(clause);
  clauses_.add(clause);
  return true;
}

bool Cnf::repeats_a_variable(Clause clause) {
  bool repeats = false;
  if (clause.size() <= kShortClause) {
    for (size_t i = 1; i < clause.size(); ++i) {
      for (size_t j = 0; j < i; ++j) repeats |= clause[i].var() == clause[j].var();
    }
    return repeats;
  }
  if (signs_seen_.variable_count() < variable_count_) signs_seen_.resize(variable_count_);
  for (const Lit lit : clause) repeats |= std::exchange(signs_seen_[lit.var()], 1) != 0;
  for (const Lit lit : clause) signs_seen_[lit.var()] = 0;
  return repeats;
}

bool Cnf::add_merging_repeats(Clause clause) {
  signs_seen_.resize(variable_count_);
  std::vector<Lit> merged;
  bool is_tautology = false;
  for (const Lit lit : clause) {
    uint8_t& signs = signs_seen_[lit.var()];
    if (signs == 0) merged.push_back(lit);
    signs |= lit.is_positive() ? 1U : 2U;
    is_tautology = is_tautology || signs == 3;
  }
  for (const Lit lit : merged) signs_seen_[lit.var()] = 0;
  if (!is_tautology) clauses_.add(merged);
  return !is_tautology;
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
