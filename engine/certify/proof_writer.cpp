#include "certify/proof_writer.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace clausewise {
namespace {

/// In the circuit and its hash table, here, and in the checker.
constexpr uint64_t kBytesPerGate = 200;

/// Returns false for a tautology.
bool merge_repeats(std::vector<Lit>& clause) {
  std::sort(clause.begin(), clause.end());
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  return std::adjacent_find(clause.begin(), clause.end(), [](Lit a, Lit b) { return a == ~b; }) == clause.end();
}

}  // namespace

ProofWriter::ProofWriter(Circuit& circuit, Writes writes, Budget& budget)
    : circuit_(circuit), budget_(budget), is_proving_(writes == Writes::Proof) {
  make_room(circuit.wire_count());
  set(constant(true), add(std::array{constant(true)}, {Origin::Gate, 0}));
  is_settled_[constant(true).var()] = true;
  trail_.clear();
}

Fact ProofWriter::add(Clause clause, Source source) {
  clauses_.add(clause);
  sources_.push_back(source);
  return clauses_.size() - 1;
}

void ProofWriter::make_room(uint32_t variable_count) {
  if (variable_count <= reason_.variable_count()) return;
  is_true_.resize(2 * variable_count);
  reason_.resize(2 * variable_count);
  is_settled_.resize(2 * variable_count);
  is_used_.resize(2 * variable_count);
}

void ProofWriter::require_memory(uint64_t more) const {
  budget_.require_memory(more + kBytesPerGate * gate_facts_.size() + clauses_.bytes() + proof_.lemmas.bytes() +
                         proof_.hints.bytes());
}

Lit ProofWriter::both(Lit a, Lit b, Facts& gates) {
  budget_.spend(10);
  const Lit wire = circuit_.both(a, b);
  if (wire == a || wire == b || wire == constant(false)) return wire;
  const uint32_t gate = wire.var().index() - circuit_.input_count() - 1;
  if (gate == gate_facts_.size()) {
    const auto [first, second] = circuit_.gates()[gate];
    gate_facts_.push_back(add(std::array{~wire, first}, {Origin::Gate, 3 * gate + 1}));
    add(std::array{~wire, second}, {Origin::Gate, 3 * gate + 2});
    add(std::array{wire, ~first, ~second}, {Origin::Gate, 3 * gate + 3});
    make_room(circuit_.wire_count());
    require_memory();
  }
  for (Fact offset = 0; offset < 3; ++offset) gates.push_back(gate_facts_[gate] + offset);
  return wire;
}

Fact ProofWriter::given(std::vector<Lit> clause, ClauseId place) {
  if (!merge_repeats(clause)) return kNoFact;
  if (!clause.empty()) make_room(clause.back().var().index() + 1);
  return add(clause, {Origin::Given, place});
}

Fact ProofWriter::derive(std::vector<Lit> lemma, const Facts& facts) {
  budget_.spend(10 + lemma.size());
  const bool is_known = std::any_of(lemma.begin(), lemma.end(), [&](Lit lit) { return is_true_[lit] != 0; });
  if (!is_proving_ || is_known || !merge_repeats(lemma)) return kNoFact;
  std::erase_if(lemma, [&](Lit lit) { return is_settled_[lit.var()]; });

  for (const Lit lit : lemma) set(~lit, kNoFact);
  write_hints(find_conflict(facts));
  for (const Lit lit : trail_) is_true_[lit] = 0;

  const Fact fact = add(lemma, {Origin::Lemma, proof_.lemmas.size()});
  proof_.lemmas.add(lemma);
  is_proving_ = !lemma.empty();
  if (lemma.size() == 1) {
    set(lemma[0], fact);
    is_settled_[lemma[0].var()] = true;
  }
  trail_.clear();
  require_memory();
  return fact;
}

void ProofWriter::split(const Subcircuit& conjunction) {
  for (auto fact = conjunction.gates.rbegin(); fact != conjunction.gates.rend(); ++fact) {
    if (clauses_[*fact].size() == 2) derive({clauses_[*fact][1]}, {*fact});
  }
}

void ProofWriter::set(Lit lit, Fact reason) {
  is_true_[lit] = 1;
  reason_[lit.var()] = reason;
  trail_.push_back(lit);
}

/// Values flow up or down through a list of gates, so a pass or two in each direction is enough.
Fact ProofWriter::find_conflict(const Facts& facts) {
  const auto is_conflict = [&](Fact fact) { return fact != kNoFact && is_conflict_after_propagating(fact); };
  for (;;) {
    budget_.spend(3 * facts.size());
    const size_t known = trail_.size();
    if (const auto up = std::find_if(facts.begin(), facts.end(), is_conflict); up != facts.end()) return *up;
    if (const auto down = std::find_if(facts.rbegin(), facts.rend(), is_conflict); down != facts.rend()) return *down;
    if (trail_.size() == known) throw std::logic_error("a lemma about the strategy does not follow");
  }
}

bool ProofWriter::is_conflict_after_propagating(Fact fact) {
  std::optional<Lit> open;
  for (const Lit lit : clauses_[fact]) {
    if (is_true_[~lit] != 0) continue;
    if (open || is_true_[lit] != 0) return false;
    open = lit;
  }
  if (open) set(*open, fact);
  return !open;
}

/// The settled literals that the conflict rests on, and then the reasons in their order.
void ProofWriter::write_hints(Fact conflict) {
  Facts hints;
  Facts reasons;
  std::vector<Var> used;
  const auto use = [&](Fact fact) {
    reasons.push_back(fact);
    for (const Lit lit : clauses_[fact]) {
      if (is_used_[lit.var()]) continue;
      is_used_[lit.var()] = true;
      used.push_back(lit.var());
      if (is_settled_[lit.var()]) hints.push_back(reason_[lit.var()]);
    }
  };
  use(conflict);
  for (auto lit = trail_.rbegin(); lit != trail_.rend(); ++lit) {
    if (is_used_[lit->var()] && reason_[lit->var()] != kNoFact) use(reason_[lit->var()]);
  }
  for (const Var var : used) is_used_[var] = false;
  hints.insert(hints.end(), reasons.rbegin(), reasons.rend());
  proof_.hints.add(hints);
}

Proof ProofWriter::finish(ClauseId given_count) && {
  const auto first_given = static_cast<ClauseId>(3 * gate_facts_.size() + 1);
  const std::array<ClauseId, 3> first_of{0, first_given, first_given + given_count};
  for (ClauseId& hint : proof_.hints.items())
    hint = first_of[static_cast<size_t>(sources_[hint].origin)] + sources_[hint].place;
  return std::move(proof_);
}

}  // namespace clausewise
