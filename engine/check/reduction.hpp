// A formula under a partial assignment, after unit propagation. Checkers use this one, written to be
// read, to confirm what propagation does not find. To try something out, copy it.
#pragma once

#include <memory>
#include <vector>

#include "check/facts.hpp"
#include "core/meter.hpp"

namespace clausewise::check {

class Reduction {
 public:
  /// Each copy that `with` makes is charged to the meter, for all that it may go on to read.
  explicit Reduction(const Cnf& cnf, Meter meter = {});

  void assign(Clause lits);
  Reduction with(Lit lit) const;

  bool has_conflict() const { return has_conflict_; }
  bool is_true(Lit lit) const { return facts_.is_declared(lit) && facts_.has(lit); }
  /// Whether the variable is unassigned and occurs in a clause that is not yet satisfied.
  bool is_present(Var var) const;
  std::vector<Var> present_variables() const;

 private:
  const Cnf& cnf_;
  Meter meter_;
  std::shared_ptr<const Occurrences> occurrences_;
  Facts facts_;
  std::vector<size_t> open_count_;
  std::vector<bool> is_satisfied_;
  bool has_conflict_ = false;
};

}  // namespace clausewise::check
