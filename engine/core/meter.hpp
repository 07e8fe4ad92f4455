// What a checker gets of a budget. It reports whatever work can be more than linear in the formula, and
// a spent budget unwinds it, so a check that is cut short makes no ruling.
#pragma once

#include "core/budget.hpp"

namespace clausewise {

class Meter {
 public:
  /// For a check whose size is bounded in some other way.
  Meter() = default;
  /// Not explicit, so that a budget can be passed as it is.
  Meter(Budget& budget) : budget_(&budget) {}

  void spend(uint64_t work) const {
    if (budget_ != nullptr) budget_->spend(work);
  }

 private:
  Budget* budget_ = nullptr;
};

}  // namespace clausewise
