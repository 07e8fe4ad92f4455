#include "support/definitions.hpp"

#include <algorithm>
#include <bit>

namespace clausewise::test {
namespace {

constexpr Bits kPositive = 0x55555555;

Bits negated(Bits lits) { return (lits & kPositive) << 1U | (lits >> 1U & kPositive); }

std::vector<Bits> singletons(Bits set) {
  std::vector<Bits> result;
  for (; set != 0; set &= set - 1) result.push_back(set & (~set + 1));
  return result;
}

/// Both literals of each variable that is present.
Bits literals_in(const ClauseSet& f) {
  Bits all = 0;
  for (const Bits clause : f) all |= clause | negated(clause);
  return all;
}

/// Every way to set some of the variables, or with `total` all of them.
std::vector<Bits> settings(Bits variables, bool total) {
  std::vector<Bits> result{0};
  for (const Bits lit : singletons(variables & kPositive)) {
    std::vector<Bits> longer = total ? std::vector<Bits>() : result;
    for (const Bits before : result) longer.insert(longer.end(), {before | lit, before | negated(lit)});
    result = longer;
  }
  return result;
}

bool any(const auto& items, const auto& holds) { return std::any_of(items.begin(), items.end(), holds); }
bool all(const auto& items, const auto& holds) { return std::all_of(items.begin(), items.end(), holds); }

/// `round` gives, for each choice that a round can make, the formulas that it can go on with.
using Round = std::function<std::vector<std::set<ClauseSet>>(const ClauseSet&)>;

bool never_gives_up(const ClauseSet& start, bool first_round_may_fail, const Round& round) {
  std::vector<ClauseSet> pending{unitprop(start)};
  std::set<ClauseSet> seen;
  for (bool is_first = true; !pending.empty(); is_first = false) {
    const ClauseSet f = pending.back();
    pending.pop_back();
    if (f.empty() || has_conflict(f) || !seen.insert(f).second) continue;
    for (const std::set<ClauseSet>& results : round(f)) {
      if (results.empty() && !(is_first && first_round_may_fail)) return false;
      pending.insert(pending.end(), results.begin(), results.end());
    }
  }
  return true;
}

Round together(uint32_t i) {
  return [i](const ClauseSet& f) {
    const Bits present = literals_in(f) & kPositive;
    std::vector<std::set<ClauseSet>> choices;
    for (Bits chosen = present; chosen != 0; chosen = (chosen - 1) & present) {
      if (std::popcount(chosen) != std::min(static_cast<int>(i), std::popcount(present))) continue;
      std::set<ClauseSet>& results = choices.emplace_back();
      for (const Bits lits : settings(chosen, true)) results.insert(unitprop(assign(f, lits)));
      std::erase_if(results, has_conflict);
    }
    return choices;
  };
}

bool test_can_fail(const ClauseSet& given, uint32_t k) {
  const ClauseSet f = unitprop(given);
  return has_conflict(f) ||
         (k > 0 && any(singletons(literals_in(f) & kPositive), [&](Bits lit) {
            return test_can_fail(assign(f, lit), k - 1) && test_can_fail(assign(f, negated(lit)), k - 1);
          }));
}

bool is_refuted_at(const ClauseSet& f, uint32_t k) {
  if (has_conflict(f) || k == 0) return has_conflict(f);
  for (const Bits lit : singletons(literals_in(f))) {
    if (is_refuted_at(assign(f, negated(lit)), k - 1)) return is_refuted_at(assign(f, lit), k);
  }
  return false;
}

}  // namespace

Bits bits(Clause lits) {
  Bits set = 0;
  for (const Lit lit : lits) set |= 1U << lit.index();
  return set;
}

ClauseSet clause_set(const Cnf& cnf) {
  ClauseSet f;
  for (ClauseId id = 0; id < cnf.size(); ++id) f.insert(bits(cnf[id]));
  return f;
}

ClauseSet assign(const ClauseSet& f, Bits lits) {
  ClauseSet rest;
  for (const Bits clause : f) {
    if ((clause & lits) == 0) rest.insert(clause & ~negated(lits));
  }
  return rest;
}

bool has_conflict(const ClauseSet& f) { return f.contains(0); }

ClauseSet unitprop(ClauseSet f) {
  while (!has_conflict(f)) {
    const auto unit = std::find_if(f.begin(), f.end(), std::has_single_bit<Bits>);
    if (unit == f.end()) break;
    f = assign(f, *unit);
  }
  return f;
}

bool is_satisfiable(const ClauseSet& f) {
  return any(settings(literals_in(f), true),
             [&](Bits lits) { return all(f, [&](Bits c) { return (c & lits) != 0; }); });
}

std::vector<Bits> assignments(uint32_t variable_count) {
  return settings((uint64_t{1} << 2 * variable_count) - 1, true);
}

std::vector<Bits> models_of(const Cnf& cnf) {
  const ClauseSet f = clause_set(cnf);
  std::vector<Bits> models = assignments(cnf.variable_count());
  std::erase_if(models, [&](Bits lits) { return any(f, [&](Bits clause) { return (clause & lits) == 0; }); });
  return models;
}

bool is_true(const Formula& formula, Bits fixed) {
  std::vector<Var> order;
  for (const Var var : formula.matrix.variables()) order.push_back(var);
  std::sort(order.begin(), order.end(), [&](Var a, Var b) { return formula.prefix.precedes(a, b); });
  const std::function<bool(const ClauseSet&, size_t)> play = [&](const ClauseSet& f, size_t next) {
    if (f.empty() || has_conflict(f)) return f.empty();
    const Bits lit = 1U << positive(order[next]).index();
    const bool first = play(assign(f, lit), next + 1);
    return first == formula.prefix.is_universal(order[next]) ? play(assign(f, negated(lit)), next + 1) : first;
  };
  return play(assign(clause_set(formula.matrix), fixed), 0);
}

bool is_renamable_horn(const Cnf& cnf) {
  const ClauseSet f = clause_set(cnf);
  return any(settings(literals_in(f), true),
             [&](Bits heads) { return all(f, [&](Bits c) { return std::popcount(c & heads) <= 1; }); });
}

bool is_q_horn(const Cnf& cnf) {
  const ClauseSet f = clause_set(cnf);
  return any(settings(literals_in(f), false), [&](Bits ones) {
    return all(f, [&](Bits c) { return 2 * std::popcount(c & ones) + std::popcount(c & ~ones & ~negated(ones)) <= 2; });
  });
}

/// Every submatrix with two entries in each row and each column sums to a multiple of 4.
bool is_balanced(const Cnf& cnf) {
  for (Bits rows = 1; rows < 1U << cnf.size(); ++rows) {
    for (Bits columns = 1; columns < 1U << cnf.variable_count(); ++columns) {
      std::map<int, int> entries;  // rows count from 0 upwards, and columns from -1 downwards
      int sum = 0;
      for (ClauseId id = 0; id < cnf.size(); ++id) {
        for (const Lit lit : cnf[id]) {
          if ((rows >> id & columns >> lit.var().index() & 1U) == 0) continue;
          ++entries[static_cast<int>(id)];
          ++entries[-lit.var().number()];
          sum += lit.is_positive() ? 1 : -1;
        }
      }
      if (sum % 4 != 0 && all(entries, [](auto entry) { return entry.second == 2; })) return false;
    }
  }
  return true;
}

bool in_slur(const ClauseSet& f) { return never_gives_up(f, false, together(1)); }
bool in_slur_level(const ClauseSet& f, uint32_t i) { return never_gives_up(f, true, together(i)); }

bool in_slur_star(const ClauseSet& f, uint32_t i) {
  return never_gives_up(f, true, [i](const ClauseSet& start) {
    std::set<ClauseSet> reached{start};
    for (uint32_t decision = 0; decision < i; ++decision) {
      std::set<ClauseSet> next;
      for (const ClauseSet& g : reached) {
        for (const Bits lit : singletons(literals_in(g))) next.insert(unitprop(assign(g, lit)));
      }
      std::erase_if(next, has_conflict);
      reached = next;
    }
    reached.emplace();  // only a failed test gives up; the empty formula keeps this choice from looking like one
    return test_can_fail(start, i) ? std::vector{reached, {}} : std::vector{reached};
  });
}

std::map<Bits, uint32_t> prime_implicates(const ClauseSet& f) {
  std::map<Bits, uint32_t> depths;
  for (const Bits clause : f) depths[clause] = 0;
  for (uint32_t level = 1, known = 0; known < depths.size(); ++level) {
    known = depths.size();
    const auto before = depths;
    for (const auto& [c, c_depth] : before) {
      for (const auto& [d, d_depth] : before) {
        const Bits clash = c & negated(d);
        if (std::has_single_bit(clash)) depths.emplace((c | d) & ~clash & ~negated(clash), level);
      }
    }
  }
  auto primes = depths;
  std::erase_if(primes, [&](auto c) {
    return any(depths, [&](auto d) { return d.first != c.first && (d.first & ~c.first) == 0; });
  });
  return primes;
}

uint32_t canon_level(const ClauseSet& f) {
  uint32_t level = 0;
  for (const auto& [clause, depth] : prime_implicates(f)) level = std::max(level, depth);
  return level;
}

uint32_t hardness(const ClauseSet& f) {
  uint32_t k = 0;
  for (const Bits lits : settings(literals_in(f), false)) {
    const ClauseSet g = assign(f, lits);
    while (!is_refuted_at(g, k) && !is_satisfiable(g)) ++k;
  }
  return k;
}

bool is_propagation_complete(const ClauseSet& f) {
  return all(settings(literals_in(f), false), [&](Bits lits) {
    const ClauseSet g = unitprop(assign(f, lits));
    return has_conflict(g) || all(singletons(literals_in(g)), [&](Bits lit) { return is_satisfiable(assign(g, lit)); });
  });
}

}  // namespace clausewise::test
