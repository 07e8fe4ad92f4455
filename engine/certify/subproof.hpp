// A step of a proof that takes search. The SAT solver sees only the facts that the step is about.
#pragma once

#include <span>
#include <vector>

#include "certify/proof_writer.hpp"

namespace clausewise {

class Subproof {
 public:
  /// Finds out why, by the facts and what is settled, one of the `cases` is true.
  Subproof(ProofWriter& writer, const Facts& facts, std::span<const Lit> cases, Budget& budget);

  /// The places of those cases that are enough, in ascending order.
  const std::vector<uint32_t>& needed() const { return needed_; }
  /// Settles `goal`. For each needed case, there is a fact by which it implies the goal.
  void conclude(Lit goal, const Facts& implications);

 private:
  ProofWriter& writer_;
  /// The wire of each of the solver's variables.
  std::vector<Var> wires_;
  /// What each of the solver's clauses stands for. The first ones deny the cases.
  Facts facts_;
  Proof proof_;
  std::vector<uint32_t> needed_;
};

}  // namespace clausewise
