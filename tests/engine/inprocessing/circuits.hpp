// Random circuits as clauses, in which there are gates to find and equal gates to merge.
#pragma once

#include <algorithm>
#include <vector>

#include "core/cnf.hpp"
#include "core/random.hpp"

namespace clausewise::test {

/// Gives each gate a new variable.
class CircuitClauses {
 public:
  enum class Kind : uint8_t { And, Xor, Choice };

  explicit CircuitClauses(uint32_t inputs) : cnf(inputs) {}

  Lit both(Lit a, Lit b) {
    const Lit out = positive(cnf.new_variable());
    cnf.add({~out, a});
    cnf.add({~out, b});
    cnf.add({out, ~a, ~b});
    return out;
  }

  Lit choice(Lit condition, Lit then, Lit otherwise) {
    const Lit out = positive(cnf.new_variable());
    for (const bool value : {false, true}) {
      cnf.add({~condition, then.negated_if(value), out.negated_if(!value)});
      cnf.add({condition, otherwise.negated_if(value), out.negated_if(!value)});
    }
    return out;
  }

  Lit differ(Lit a, Lit b) { return choice(a, ~b, b); }

  Lit gate(Kind kind, Lit a, Lit b, Lit c) {
    if (kind == Kind::And) return both(a, b);
    return kind == Kind::Xor ? differ(a, b) : choice(a, b, c);
  }

  /// The same function, by other gates.
  Lit rewritten_gate(Kind kind, Lit a, Lit b, Lit c) {
    if (kind == Kind::And) return both(a, ~differ(a, b));
    const Lit if_true = both(a, kind == Kind::Xor ? ~b : b);
    const Lit if_false = both(~a, kind == Kind::Xor ? b : c);
    return ~both(~if_true, ~if_false);
  }

  Cnf cnf;
};

/// What a gate reads: three different wires, by their places, each perhaps negated.
struct GatePlan {
  GatePlan(Random& random, uint32_t wire_count) : kind(static_cast<CircuitClauses::Kind>(random.below(3))) {
    while (reads.size() < 3) {
      const Var wire(random.below(wire_count));
      const Lit read(wire, random.coin());
      if (std::none_of(reads.begin(), reads.end(), [&](Lit other) { return other.var() == wire; }))
        reads.push_back(read);
    }
  }

  Lit operand(size_t place, const std::vector<Lit>& wires) const {
    return wires[reads[place].var().index()].negated_if(!reads[place].is_positive());
  }

  CircuitClauses::Kind kind;
  std::vector<Lit> reads;
};

inline std::vector<Lit> input_wires(uint32_t count) {
  std::vector<Lit> wires;
  for (const Var var : Variables(count)) wires.push_back(positive(var));
  return wires;
}

/// With other names, signs and order.
inline Cnf scrambled(const Cnf& cnf, Random& random) {
  std::vector<Lit> names;
  for (const Var var : cnf.variables()) names.emplace_back(var, random.coin());
  random.shuffle(names);
  std::vector<std::vector<Lit>> clauses(cnf.size());
  cnf.for_each_clause([&](ClauseId id, Clause clause) {
    for (const Lit lit : clause) clauses[id].push_back(names[lit.var().index()].negated_if(!lit.is_positive()));
    random.shuffle(clauses[id]);
  });
  random.shuffle(clauses);
  Cnf result(cnf.variable_count());
  for (const std::vector<Lit>& clause : clauses) result.add(clause);
  return result;
}

inline Cnf random_circuit(Random& random, uint32_t inputs, uint32_t gates) {
  CircuitClauses circuit(inputs);
  std::vector<Lit> wires = input_wires(inputs);
  while (wires.size() < inputs + gates) {
    const GatePlan plan(random, static_cast<uint32_t>(wires.size()));
    wires.push_back(circuit.gate(plan.kind, plan.operand(0, wires), plan.operand(1, wires), plan.operand(2, wires)));
  }
  return scrambled(circuit.cnf, random);
}

/// Asks for an input on which a circuit and a rewritten copy differ in one of their last gates. There is none, unless
/// a gate of the copy has a fault.
inline Cnf random_miter(Random& random, uint32_t inputs, uint32_t gates, bool has_fault) {
  CircuitClauses circuit(inputs);
  std::vector<Lit> wires = input_wires(inputs);
  std::vector<Lit> copies = wires;
  std::vector<Lit> differences;
  const uint32_t faulty = has_fault ? random.below(gates) : gates;
  for (uint32_t gate = 0; gate < gates; ++gate) {
    const GatePlan plan(random, inputs + gate);
    wires.push_back(circuit.gate(plan.kind, plan.operand(0, wires), plan.operand(1, wires), plan.operand(2, wires)));
    const Lit first = plan.operand(0, copies).negated_if(gate == faulty);
    copies.push_back(circuit.rewritten_gate(plan.kind, first, plan.operand(1, copies), plan.operand(2, copies)));
    if (gate + 4 >= gates) differences.push_back(circuit.differ(wires.back(), copies.back()));
  }
  circuit.cnf.add(differences);
  return scrambled(circuit.cnf, random);
}

}  // namespace clausewise::test
