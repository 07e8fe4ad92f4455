// "The first of these conditions that holds decides", as a balanced tree of gates. What follows from one
// condition then follows along one short path.
#pragma once

#include <functional>
#include <vector>

#include "certify/proof_writer.hpp"

namespace clausewise {

class Disjunction {
 public:
  Disjunction(ProofWriter& writer, const std::vector<Lit>& operands);

  Lit wire() const { return levels_.back().empty() ? never_ : levels_.back()[0].wire; }
  Facts gates() const;
  /// Those on the way from this operand to the top.
  Facts gates_above(size_t operand) const;

 private:
  friend class DecisionList;

  /// The first level has the operands. Node i of each other joins the nodes 2i and 2i + 1 below it, or repeats the
  /// last.
  std::vector<std::vector<Subcircuit>> levels_;
  Lit never_;
};

class DecisionList {
 public:
  DecisionList(ProofWriter& writer, std::vector<Subcircuit> conditions);

  /// That one of the conditions holds.
  const Disjunction& applies() const { return applies_; }
  /// A wire that has the value given for the first condition that holds.
  Lit choose(const std::vector<bool>& values);

  /// Once it is settled that the list applies, settles the disjunction of the goals, and returns it. Each goal
  /// follows from its condition and the values chosen for that, through the gates `between` and its own.
  Subcircuit prove_by_cases(const std::vector<Subcircuit>& goals, const Facts& between);

 private:
  std::vector<Lit> lemma_for(size_t level, size_t node, Lit goal) const;

  ProofWriter& writer_;
  std::vector<Subcircuit> conditions_;
  Disjunction applies_;
  /// For each node of `applies_`, the gates that choose between the values of its two halves.
  std::vector<std::vector<Facts>> switches_;
};

}  // namespace clausewise
