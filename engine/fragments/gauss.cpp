#include "fragments/gauss.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace clausewise {
namespace {

class Elimination {
 public:
  Elimination(std::vector<Equation> rows, uint32_t variable_count, Budget& budget)
      : rows_(std::move(rows)), is_done_(rows_.size()), rows_with_(variable_count), budget_(budget) {
    for (uint32_t row = 0; row < rows_.size(); ++row) {
      for (const Var var : rows_[row].variables) rows_with_[var].push_back(row);
      shortest_.emplace(rows_[row].variables.size(), row);
    }
  }

  std::variant<Assignment, Inconsistency> run() {
    while (!shortest_.empty()) {
      const auto [length, row] = shortest_.top();
      shortest_.pop();
      if (is_done_[row] || length != rows_[row].variables.size()) continue;
      is_done_[row] = true;
      if (length > 0) eliminate_with(row);
      if (length == 0 && rows_[row].is_odd) return trace_back(row);
    }
    return substitute_back();
  }

 private:
  struct Addition {
    uint32_t source;
    uint32_t target;
  };
  using Candidate = std::pair<size_t, uint32_t>;

  void eliminate_with(uint32_t row) {
    const std::vector<Var>& variables = rows_[row].variables;
    const Var pivot = *std::min_element(variables.begin(), variables.end(),
                                        [&](Var a, Var b) { return rows_with_[a].size() < rows_with_[b].size(); });
    pivots_.emplace_back(row, pivot);
    budget_.set_progress(pivots_.size(), "equations");
    for (const uint32_t target : std::exchange(rows_with_[pivot], {})) {
      const std::vector<Var>& others = rows_[target].variables;
      if (!is_done_[target] && std::binary_search(others.begin(), others.end(), pivot)) add(row, target);
    }
  }

  void add(uint32_t source, uint32_t target) {
    const std::vector<Var>& from = rows_[source].variables;
    std::vector<Var>& to = rows_[target].variables;
    sum_.clear();
    auto kept = to.begin();
    for (const Var var : from) {
      for (; kept != to.end() && *kept < var; ++kept) sum_.push_back(*kept);
      if (kept != to.end() && *kept == var) {
        ++kept;
        continue;
      }
      sum_.push_back(var);
      rows_with_[var].push_back(target);
      bytes_ += sizeof(Var) + sizeof(target);
    }
    sum_.insert(sum_.end(), kept, to.end());
    to.assign(sum_.begin(), sum_.end());
    rows_[target].is_odd = rows_[target].is_odd != rows_[source].is_odd;

    additions_.push_back({source, target});
    shortest_.emplace(to.size(), target);
    bytes_ += sizeof(Addition) + sizeof(Candidate);
    budget_.spend(from.size() + to.size());
    budget_.require_memory(bytes_);
  }

  Inconsistency trace_back(uint32_t row) const {
    std::vector<bool> in_sum(rows_.size());
    in_sum[row] = true;
    for (auto addition = additions_.rbegin(); addition != additions_.rend(); ++addition) {
      if (in_sum[addition->target]) in_sum[addition->source].flip();
    }
    Inconsistency inconsistency;
    for (uint32_t i = 0; i < rows_.size(); ++i) {
      if (in_sum[i]) inconsistency.equations.push_back(i);
    }
    return inconsistency;
  }

  Assignment substitute_back() const {
    Assignment values(rows_with_.variable_count());
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
      bool value = rows_[pivot->first].is_odd;
      for (const Var var : rows_[pivot->first].variables) value = value != values[var];
      values[pivot->second] = value;
    }
    return values;
  }

  std::vector<Equation> rows_;
  std::vector<bool> is_done_;
  /// May still list a row from which the variable has since cancelled.
  VarMap<std::vector<uint32_t>> rows_with_;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> shortest_;
  std::vector<std::pair<uint32_t, Var>> pivots_;
  std::vector<Addition> additions_;
  std::vector<Var> sum_;
  uint64_t bytes_ = 0;
  Budget& budget_;
};

}  // namespace

std::variant<Assignment, Inconsistency> solve_equations(std::vector<Equation> equations, uint32_t variable_count,
                                                        Budget& budget) {
  return Elimination(std::move(equations), variable_count, budget).run();
}

}  // namespace clausewise
