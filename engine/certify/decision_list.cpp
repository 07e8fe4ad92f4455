#include "certify/decision_list.hpp"

namespace clausewise {
namespace {

std::vector<Lit> wires_of(const std::vector<Subcircuit>& parts) {
  std::vector<Lit> wires;
  wires.reserve(parts.size());
  for (const Subcircuit& part : parts) wires.push_back(part.wire);
  return wires;
}

Lit if_then_else(ProofWriter& writer, Lit condition, Lit first, Lit second, Facts& gates) {
  if (first == second) return first;
  if (first == writer.constant(true)) return writer.either(condition, second, gates);
  if (second == writer.constant(true)) return writer.either(~condition, first, gates);
  const Lit by_first = writer.both(condition, first, gates);
  const Lit by_second = writer.both(~condition, second, gates);
  return writer.either(by_first, by_second, gates);
}

}  // namespace

Disjunction::Disjunction(ProofWriter& writer, const std::vector<Lit>& operands)
    : levels_(1), never_(writer.constant(false)) {
  for (const Lit operand : operands) levels_[0].push_back({operand});
  while (levels_.back().size() > 1) {
    const std::vector<Subcircuit>& below = levels_.back();
    std::vector<Subcircuit> level((below.size() + 1) / 2, {never_});
    for (size_t i = 0; i < below.size(); ++i)
      level[i / 2].wire = writer.either(level[i / 2].wire, below[i].wire, level[i / 2].gates);
    levels_.push_back(std::move(level));
  }
}

Facts Disjunction::gates() const {
  Facts gates;
  for (const std::vector<Subcircuit>& level : levels_) {
    for (const Subcircuit& node : level) append(gates, node.gates);
  }
  return gates;
}

Facts Disjunction::gates_above(size_t operand) const {
  Facts gates;
  for (size_t level = 1; level < levels_.size(); ++level) append(gates, levels_[level][operand >> level].gates);
  return gates;
}

DecisionList::DecisionList(ProofWriter& writer, std::vector<Subcircuit> conditions)
    : writer_(writer), conditions_(std::move(conditions)), applies_(writer, wires_of(conditions_)) {
  for (const std::vector<Subcircuit>& level : applies_.levels_) switches_.emplace_back(level.size());
}

Lit DecisionList::choose(const std::vector<bool>& values) {
  std::vector<Lit> wires;
  wires.reserve(values.size());
  for (const bool value : values) wires.push_back(writer_.constant(value));
  for (size_t level = 1; level < switches_.size(); ++level) {
    const std::vector<Subcircuit>& below = applies_.levels_[level - 1];
    for (size_t i = 0; i < below.size(); i += 2) {
      const Lit second = wires[std::min(i + 1, below.size() - 1)];
      wires[i / 2] = if_then_else(writer_, below[i].wire, wires[i], second, switches_[level][i / 2]);
    }
  }
  return wires.empty() ? writer_.constant(false) : wires[0];
}

/// "If the first condition that holds is under this node, then the goal."
std::vector<Lit> DecisionList::lemma_for(size_t level, size_t node, Lit goal) const {
  std::vector<Lit> lemma{goal, ~applies_.levels_[level][node].wire};
  for (; level + 1 < applies_.levels_.size(); ++level, node /= 2)
    lemma.push_back(applies_.levels_[level][node - node % 2].wire.negated_if(node % 2 == 0));
  return lemma;
}

Subcircuit DecisionList::prove_by_cases(const std::vector<Subcircuit>& goals, const Facts& between) {
  const Disjunction some_goal(writer_, wires_of(goals));
  Subcircuit result{some_goal.wire()};
  Facts lemmas;
  for (size_t i = 0; i < goals.size(); ++i) {
    Facts facts(conditions_[i].gates.rbegin(), conditions_[i].gates.rend());
    for (size_t level = 1; level < switches_.size(); ++level) append(facts, switches_[level][i >> level]);
    append(facts, between);
    append(facts, goals[i].gates);
    lemmas.push_back(writer_.derive(lemma_for(0, i, goals[i].wire), facts));
    append(result.gates, goals[i].gates);
  }
  for (size_t level = 1; level < switches_.size(); ++level) {
    for (size_t i = 0; i < switches_[level].size(); ++i) {
      const Subcircuit& goal = some_goal.levels_[level][i];
      Facts facts = goal.gates;
      facts.push_back(lemmas[2 * i]);
      if (2 * i + 1 < switches_[level - 1].size()) facts.push_back(lemmas[2 * i + 1]);
      append(facts, applies_.levels_[level][i].gates);
      lemmas[i] = writer_.derive(lemma_for(level, i, goal.wire), facts);
    }
  }
  append(result.gates, some_goal.gates());
  return result;
}

}  // namespace clausewise
