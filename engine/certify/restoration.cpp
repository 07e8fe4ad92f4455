#include "certify/restoration.hpp"

#include <algorithm>

#include "certify/decision_list.hpp"
#include "certify/extraction.hpp"

namespace clausewise {
namespace {

class Restoration {
 public:
  Restoration(const Cnf& matrix, const Prefix& prefix, CircuitStrategy& strategy, ProofWriter& writer)
      : matrix_(matrix),
        prefix_(prefix),
        strategy_(strategy),
        writer_(writer),
        holds_(matrix.size(), kNoFact),
        present_with_(matrix.variable_count()) {}

  void admit(ClauseId id, Fact holds) {
    holds_[id] = holds;
    for (const Lit lit : matrix_[id]) present_with_[lit].push_back(id);
  }

  /// Clauses that are blocked on the same literal do not get in each other's way, so they come back together.
  void restore(const std::vector<ClauseId>& clauses, Lit on) {
    std::vector<Subcircuit> needs;
    std::vector<Lit> wires;
    Facts all_gates;
    for (const ClauseId id : clauses) {
      needs.push_back(need_for(on, id));
      wires.push_back(needs.back().wire);
      append(all_gates, needs.back().gates);
    }
    const Disjunction is_needed(writer_, wires);
    Facts mend;
    const Lit mended = writer_.either(strategy_.wire(on), is_needed.wire(), mend);
    strategy_.wires[on.var()] = mended.negated_if(!on.is_positive());
    append(all_gates, is_needed.gates());
    append(all_gates, mend);

    for (const ClauseId id : present_with_[on]) prove_again(id, mend);
    for (const ClauseId id : present_with_[~on]) prove_again(id, all_gates);
    for (size_t i = 0; i < clauses.size(); ++i) {
      Facts& gates = needs[i].gates;
      append(gates, is_needed.gates_above(i));
      append(gates, mend);
      admit(clauses[i], writer_.derive(wires_in(strategy_, matrix_[clauses[i]]), gates));
    }
  }

  Facts facts() && { return std::move(holds_); }

 private:
  /// A literal that can harm no clause may as well always be true.
  Subcircuit need_for(Lit on, ClauseId id) {
    Subcircuit need{writer_.constant(true)};
    if (present_with_[~on].empty()) return need;
    for (const Lit lit : matrix_[id]) {
      if (lit != on && !prefix_.precedes(on.var(), lit.var()))
        need.wire = writer_.both(need.wire, strategy_.wire(~lit), need.gates);
    }
    return need;
  }

  void prove_again(ClauseId id, Facts gates) {
    gates.push_back(holds_[id]);
    holds_[id] = writer_.derive(wires_in(strategy_, matrix_[id]), gates);
  }

  const Cnf& matrix_;
  const Prefix& prefix_;
  CircuitStrategy& strategy_;
  ProofWriter& writer_;
  /// For each clause that is present, under the functions as they are now.
  Facts holds_;
  LitMap<std::vector<ClauseId>> present_with_;
};

}  // namespace

Facts restore_blocked_clauses(const Cnf& matrix, const GameRecord& record, const Facts& kept, CircuitStrategy& strategy,
                              ProofWriter& writer) {
  Restoration restoration(matrix, record.game.prefix, strategy, writer);
  for (size_t i = 0; i < kept.size(); ++i) restoration.admit(record.elimination.kept[i], kept[i]);
  const std::vector<BlockedClauses::Removal>& removed = record.elimination.removed;
  for (size_t left = removed.size(); left > 0;) {
    const Lit on = removed[left - 1].on;
    std::vector<ClauseId> clauses;
    while (left > 0 && removed[left - 1].on == on) clauses.push_back(removed[--left].clause);
    restoration.restore(clauses, on);
  }
  return std::move(restoration).facts();
}

}  // namespace clausewise
