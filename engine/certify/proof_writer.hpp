// Builds a circuit and, at the same time, a clausal proof about its wires.
//
// One SAT call on a large circuit gets lost in gates that have nothing to do with the point at hand. Whoever
// builds the circuit knows why it is right, and names for each lemma the few clauses that it follows from.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "core/budget.hpp"
#include "core/circuit.hpp"
#include "core/outcome.hpp"

namespace clausewise {

/// A clause that a proof may use: one of a gate's three, a given one, or a lemma.
using Fact = uint32_t;
using Facts = std::vector<Fact>;
/// Stands for a clause that says nothing new.
constexpr Fact kNoFact = std::numeric_limits<Fact>::max();

inline void append(Facts& facts, const Facts& more) { facts.insert(facts.end(), more.begin(), more.end()); }

/// A wire, with the gates that lead to it from some others. Each gate comes after its operands.
struct Subcircuit {
  Lit wire;
  Facts gates = {};
};

class ProofWriter {
 public:
  enum class Writes : uint8_t { Proof, GatesOnly };

  /// The circuit has no gates yet, and gets none but through this writer.
  ProofWriter(Circuit& circuit, Writes writes, Budget& budget);

  /// Whether lemmas are wanted. They no longer are once the empty clause has been derived.
  bool is_proving() const { return is_proving_; }

  Lit constant(bool value) const { return circuit_.constant(value); }
  /// Both append the gate that they use, if any.
  Lit both(Lit a, Lit b, Facts& gates);
  Lit either(Lit a, Lit b, Facts& gates) { return ~both(~a, ~b, gates); }

  /// The clause that the checker writes at this place after those of the gates.
  Fact given(std::vector<Lit> clause, ClauseId place);
  /// The lemma has to follow from the facts by unit propagation. A lemma of one literal is settled from then on,
  /// and need not be named as a fact.
  Fact derive(std::vector<Lit> lemma, const Facts& facts);
  /// The wire is a settled conjunction, and its operands become settled too.
  void split(const Subcircuit& conjunction);

  Clause operator[](Fact fact) const { return clauses_[fact]; }
  uint32_t fact_count() const { return clauses_.size(); }
  /// The unit that settles it one way or the other, or kNoFact.
  Fact unit_for(Var var) const { return is_settled_[var] ? reason_[var] : kNoFact; }
  /// Also counts `more`, which the caller holds.
  void require_memory(uint64_t more = 0) const;

  /// After the empty clause has been derived. The checker writes `given_count` clauses after those of the gates.
  Proof finish(ClauseId given_count) &&;

 private:
  enum class Origin : uint8_t { Gate, Given, Lemma };
  struct Source {
    Origin origin;
    /// Among those of its origin.
    ClauseId place;
  };

  Fact add(Clause clause, Source source);
  void make_room(uint32_t variable_count);
  void set(Lit lit, Fact reason);
  Fact find_conflict(const Facts& facts);
  bool is_conflict_after_propagating(Fact fact);
  void write_hints(Fact conflict);

  Circuit& circuit_;
  Budget& budget_;
  Rows<Lit> clauses_;
  std::vector<Source> sources_;
  /// By gate, the first of its clauses.
  Facts gate_facts_;
  /// Its hints are facts until the end.
  Proof proof_;
  bool is_proving_;

  LitMap<uint8_t> is_true_;
  VarMap<Fact> reason_;
  VarMap<bool> is_settled_;
  VarMap<bool> is_used_;
  /// What is true, but not settled.
  std::vector<Lit> trail_;
};

}  // namespace clausewise
