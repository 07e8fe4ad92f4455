#include "certify/wiring.hpp"

#include <unordered_map>
#include <vector>

namespace clausewise {
namespace {

Lit odd_number_of(Circuit& circuit, Clause wires) {
  Lit sum = circuit.constant(false);
  for (const Lit wire : wires) {
    const Lit only_sum = circuit.both(sum, ~wire);
    sum = circuit.either(only_sum, circuit.both(~sum, wire));
  }
  return sum;
}

Lit gate_for(Circuit& circuit, Connective connective, Clause wires) {
  switch (connective) {
    case Connective::And: return circuit.all_of(wires);
    case Connective::Or: return ~circuit.all_of(negations(wires));
    case Connective::Not: return ~wires[0];
    case Connective::Xor: return odd_number_of(circuit, wires);
    case Connective::Iff: return ~odd_number_of(circuit, wires);
    case Connective::Implies: return circuit.either(~wires[0], wires[1]);
    case Connective::ImpliedBy: return circuit.either(wires[0], ~wires[1]);
    default: return circuit.constant(connective == Connective::True);
  }
}

}  // namespace

Lit wire_for(const Forest& forest, PartId formula, Circuit& circuit) {
  std::unordered_map<PartId, Lit> built;
  for (const PartId part : forest.parts_under(formula)) {
    std::vector<Lit> wires;
    for (const PartId operand : forest.operands(part)) wires.push_back(built.at(operand));
    const Connective connective = forest.connective(part);
    built[part] =
        connective == Connective::Variable ? positive(forest.var(part)) : gate_for(circuit, connective, wires);
  }
  return built.at(formula);
}

void wire_definitions(const Document& document, CircuitStrategy& strategy) {
  VarMap<bool> is_wired(strategy.wires.variable_count());
  std::vector<Var> pending;
  for (const Var var : Variables(strategy.wires.variable_count())) {
    if (document.is_definition(var)) pending.push_back(var);
  }
  while (!pending.empty()) {
    const Var var = pending.back();
    const Meaning& meaning = document.meaning_of(var);
    std::vector<Lit> wires;
    for (const Lit lit : meaning.operands) {
      if (document.is_definition(lit.var()) && !is_wired[lit.var()]) pending.push_back(lit.var());
      wires.push_back(strategy.wire(lit));
    }
    if (pending.back() != var) continue;
    const Connective connective = meaning.op == Op::And  ? Connective::And
                                  : meaning.op == Op::Or ? Connective::Or
                                                         : Connective::Xor;
    strategy.wires[var] = gate_for(strategy.circuit, connective, wires);
    is_wired[var] = true;
    pending.pop_back();
  }
}

}  // namespace clausewise
