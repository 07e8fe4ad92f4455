#include "syntax/aiger_writer.hpp"

#include <algorithm>

namespace clausewise {

std::string write_aiger(const CircuitStrategy& strategy, std::span<const Var> inputs, std::span<const Var> outputs,
                        const std::function<std::string(Var)>& name_of) {
  const Circuit& circuit = strategy.circuit;
  const auto gate_of = [&](size_t gate) { return Var(circuit.input_count() + 1 + static_cast<uint32_t>(gate)); };
  VarMap<bool> is_needed(circuit.wire_count());
  for (const Var var : outputs) is_needed[strategy.wires[var].var()] = true;
  for (size_t gate = circuit.gates().size(); gate-- > 0;) {
    for (const Lit wire : circuit.gates()[gate])
      is_needed[wire.var()] = is_needed[wire.var()] || is_needed[gate_of(gate)];
  }

  // AIGER's literal 0 is false and 1 is true; variable v has the literals 2v and 2v + 1.
  VarMap<uint32_t> code(circuit.wire_count(), 1);
  const auto literal = [&](Lit wire) { return std::to_string(code[wire.var()] ^ (wire.is_positive() ? 0U : 1U)); };
  uint32_t count = 0;
  std::string ports;
  std::string gates;
  std::string symbols;
  for (const Var var : inputs) {
    symbols += "i" + std::to_string(count) + " " + name_of(var) + "\n";
    code[var] = 2 * ++count;
    ports += literal(positive(var)) + "\n";
  }
  for (size_t gate = 0; gate < circuit.gates().size(); ++gate) {
    if (!is_needed[gate_of(gate)]) continue;
    code[gate_of(gate)] = 2 * ++count;
    gates += literal(positive(gate_of(gate))) + " " + literal(circuit.gates()[gate][0]) + " " +
             literal(circuit.gates()[gate][1]) + "\n";
  }
  for (size_t i = 0; i < outputs.size(); ++i) {
    ports += literal(strategy.wires[outputs[i]]) + "\n";
    symbols += "o" + std::to_string(i) + " " + name_of(outputs[i]) + "\n";
  }
  return "aag " + std::to_string(count) + " " + std::to_string(inputs.size()) + " 0 " + std::to_string(outputs.size()) +
         " " + std::to_string(count - inputs.size()) + "\n" + ports + gates + symbols;
}

}  // namespace clausewise
