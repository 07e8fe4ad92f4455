// Evidence about SLUR and its relatives. The recursion here is as deep as the level, never the input.
#include <set>

#include "check/evidence_checks.hpp"
#include "check/outcome_checks.hpp"
#include "check/reduction.hpp"

namespace clausewise::check {
namespace {

bool proves_its_claim(const Cnf& cnf, const Gap& gap, Meter meter) {
  std::vector<Lit> claim = negations(gap.assignment);
  if (gap.missed) claim.push_back(*gap.missed);
  return proves(cnf, gap.proof, claim, meter);
}

/// A round takes `level` present variables, or all that are left.
bool is_legal_selection(const Reduction& state, Clause lits, uint32_t level) {
  std::set<Var> variables;
  for (const Lit lit : lits) {
    if (!state.is_present(lit.var()) || !variables.insert(lit.var()).second) return false;
  }
  return !lits.empty() &&
         (lits.size() == level || (lits.size() < level && lits.size() == state.present_variables().size()));
}

bool all_assignments_fail(const Reduction& state, Clause lits) {
  if (state.has_conflict() || lits.empty()) return state.has_conflict();
  return all_assignments_fail(state.with(lits[0]), lits.subspan(1)) &&
         all_assignments_fail(state.with(~lits[0]), lits.subspan(1));
}

/// Consumes a decision tree in preorder.
bool all_branches_fail(const Reduction& state, uint32_t depth_left, Clause& tree) {
  if (state.has_conflict()) return true;
  if (depth_left == 0 || tree.empty() || !state.is_present(tree[0].var())) return false;
  const Lit decision = tree[0];
  tree = tree.subspan(1);
  return all_branches_fail(state.with(decision), depth_left - 1, tree) &&
         all_branches_fail(state.with(~decision), depth_left - 1, tree);
}

bool replay_round(Reduction& state, Clause round, SlurVariant variant) {
  if (variant.kind != SlurVariant::Kind::Star) {
    if (!is_legal_selection(state, round, variant.level)) return false;
    state.assign(round);
    return !state.has_conflict();
  }
  return round.size() == variant.level && std::all_of(round.begin(), round.end(), [&](const Lit& decision) {
           if (!state.is_present(decision.var())) return false;
           state.assign({&decision, 1});
           return !state.has_conflict();
         });
}

/// Kullmann's r_k: level 1 is unit propagation, and each further level asserts the negation of any
/// literal that the level below refutes.
bool is_refuted(Reduction state, uint32_t level) {
  for (bool changed = level > 1; changed && !state.has_conflict();) {
    changed = false;
    for (const Var var : state.present_variables()) {
      for (const Lit lit : {positive(var), negative(var)}) {
        if (!state.is_present(var) || !is_refuted(state.with(~lit), level - 1)) continue;
        state.assign({&lit, 1});
        changed = true;
      }
    }
  }
  return state.has_conflict();
}

/// More values never hide a conflict from r_k. So if it finds none after the last choice, it found none before.
bool nested_run_gives_up(Reduction state, const GaveUp& run) {
  for (uint32_t round = 0; round < run.rounds.size(); ++round) {
    if (!replay_round(state, run.rounds[round], {})) return false;
  }
  const uint32_t level = run.variant.level;
  return level > 0 && is_legal_selection(state, run.last_round, 1) && !is_refuted(state, level) &&
         is_refuted(state.with(run.last_round[0]), level) && is_refuted(state.with(~run.last_round[0]), level);
}

}  // namespace

bool proves(const Cnf& cnf, const Proof& proof, Clause clause, Meter meter) {
  if (proof.lemmas.empty() || !lemmas_follow(cnf, proof, meter)) return false;
  const Clause conclusion = proof.lemmas[proof.lemmas.size() - 1];
  const std::set<Lit> claimed(clause.begin(), clause.end());
  return std::all_of(conclusion.begin(), conclusion.end(), [&](Lit lit) { return claimed.contains(lit); });
}

bool verify(const Cnf& cnf, const Gap& gap, Meter meter) {
  Reduction state(cnf);
  state.assign(gap.assignment);
  return !state.has_conflict() && !(gap.missed && state.is_true(*gap.missed)) && proves_its_claim(cnf, gap, meter);
}

bool verify(const Cnf& cnf, const Trap& trap, Meter meter) {
  return !trap.gap.missed && trap.run.variant.kind == SlurVariant::Kind::Plain && verify(cnf, trap.gap, meter) &&
         verify(cnf, trap.run, meter);
}

bool verify(const Cnf& cnf, const GaveUp& run, Meter meter) {
  const bool is_plain = run.variant.kind == SlurVariant::Kind::Plain;
  if (run.variant.level > (is_plain ? 1 : SlurVariant::kHighestLevel)) return false;
  if (run.variant.kind == SlurVariant::Kind::Nested) return nested_run_gives_up(Reduction(cnf, meter), run);
  // In the hierarchies, a failure in the first round means "unsatisfiable".
  if (!is_plain && run.rounds.empty()) return false;
  Reduction state(cnf, meter);
  if (state.has_conflict()) return false;
  for (uint32_t round = 0; round < run.rounds.size(); ++round) {
    if (!replay_round(state, run.rounds[round], run.variant)) return false;
  }
  Clause last = run.last_round;
  if (run.variant.kind == SlurVariant::Kind::Star) return all_branches_fail(state, run.variant.level, last);
  return is_legal_selection(state, last, run.variant.level) && all_assignments_fail(state, last);
}

bool verify(const Cnf& cnf, const TooHard& too_hard, Meter meter) {
  const std::vector<Lit>& assignment = too_hard.gap.assignment;
  if (too_hard.gap.missed || too_hard.level > SlurVariant::kHighestLevel || !proves_its_claim(cnf, too_hard.gap, meter))
    return false;
  if (too_hard.level > 0) {
    Reduction state(cnf, meter);
    state.assign(assignment);
    return !is_refuted(state, too_hard.level);
  }
  Facts facts(cnf);
  for (const Lit lit : assignment) {
    if (!facts.is_declared(lit) || facts.has(~lit)) return false;
    facts.add(lit);
  }
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    if (facts.falsify(id)) return false;
  }
  return true;
}

bool verify(const Cnf& cnf, const SlurByRenaming& evidence) { return verify(cnf, evidence.renaming); }

bool verify(const Cnf& cnf, const SlurByRefutation& evidence) {
  Facts facts(cnf);
  return facts.follow(evidence.refutation.steps) && facts.falsify(evidence.refutation.conflict);
}

}  // namespace clausewise::check
