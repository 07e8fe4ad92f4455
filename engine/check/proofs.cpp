// Clausal proofs with hints (Cruz-Filipe and others, "Efficient Certified RAT Verification").
#include <algorithm>

#include "check/outcome_checks.hpp"

namespace clausewise::check {
namespace {

/// Supposes that the lemma is false, and follows its hints to a conflict.
bool lemma_follows(const Cnf& cnf, const Proof& proof, uint32_t lemma, LitMap<uint32_t>& false_in, Meter meter) {
  const uint32_t stamp = lemma + 1;
  for (const Lit lit : proof.lemmas[lemma]) {
    if (lit.var().index() >= cnf.variable_count()) return false;
    false_in[lit] = stamp;
  }
  for (const ClauseId hint : proof.hints[lemma]) {
    if (hint >= cnf.size() + lemma) return false;
    uint32_t open_count = 0;
    Lit open;
    const Clause clause = hint < cnf.size() ? cnf[hint] : proof.lemmas[hint - cnf.size()];
    meter.spend(clause.size());
    for (const Lit lit : clause) {
      if (false_in[lit] == stamp) continue;
      ++open_count;
      open = lit;
    }
    if (open_count != 1) return open_count == 0;
    false_in[~open] = stamp;
  }
  return false;
}

}  // namespace

bool lemmas_follow(const Cnf& cnf, const Proof& proof, Meter meter) {
  if (proof.lemmas.size() != proof.hints.size()) return false;
  LitMap<uint32_t> false_in(cnf.variable_count());
  for (uint32_t lemma = 0; lemma < proof.lemmas.size(); ++lemma) {
    if (!lemma_follows(cnf, proof, lemma, false_in, meter)) return false;
  }
  return true;
}

bool verify(const Formula& formula, const Proof& proof, Meter meter) {
  return !proof.lemmas.empty() && proof.lemmas[proof.lemmas.size() - 1].empty() &&
         lemmas_follow(formula.matrix, proof, meter);
}

bool verify(const Cnf& cnf, const UnsatisfiableCore& core, Meter meter) {
  if (std::any_of(core.clauses.begin(), core.clauses.end(), [&](ClauseId id) { return id >= cnf.size(); }))
    return false;
  const Formula part{{}, selected(cnf, core.clauses)};
  if (!verify(part, core.proof, meter) || (!core.models.empty() && core.models.size() != core.clauses.size()))
    return false;
  for (ClauseId left_out = 0; left_out < core.models.size(); ++left_out) {
    const Assignment& model = core.models[left_out];
    if (model.variable_count() != cnf.variable_count()) return false;
    for (ClauseId id = 0; id < part.matrix.size(); ++id) {
      const Clause clause = part.matrix[id];
      if (id != left_out && std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return holds(model, lit); }))
        return false;
    }
    meter.spend(part.matrix.literal_count());
  }
  return true;
}

}  // namespace clausewise::check
