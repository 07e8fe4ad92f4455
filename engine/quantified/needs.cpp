#include "quantified/needs.hpp"

#include <algorithm>
#include <deque>

namespace clausewise {

Needs::Needs(const Formula& formula, const Marking& all_ones, Budget& budget)
    : formula_(formula),
      budget_(budget),
      universals_before_(formula.prefix.count_universals_before(formula.matrix.variable_count())),
      node_count_(formula.matrix.variable_count() + 1) {
  // The clauses that first derived their heads go first, so that one pass already makes sets small.
  std::vector<Rule> rules;
  std::vector<bool> is_added(formula.matrix.size());
  for (const Forced& step : all_ones.steps) {
    add_rule(formula.matrix[step.clause], step.lit.var(), rules);
    is_added[step.clause] = true;
  }
  for (ClauseId id = 0; id < formula.matrix.size(); ++id) {
    const Clause clause = formula.matrix[id];
    const auto head = std::find_if(clause.begin(), clause.end(), [](Lit lit) { return lit.is_positive(); });
    if (is_added[id] || head == clause.end() || formula.prefix.is_universal(head->var())) continue;
    if (std::all_of(clause.begin(), clause.end(), [&](Lit lit) { return all_ones.marked[lit.var()]; })) {
      add_rule(clause, head->var(), rules);
    }
  }
  order_by_component(rules);
  budget.require_memory(uint64_t{node_count_} * sizeof(Strip));
  sets_.resize(node_count_);
}

void Needs::add_rule(Clause clause, Var head, std::vector<Rule>& rules) {
  const uint32_t nothing = formula_.matrix.variable_count();
  Rule rule{head.index(), {nothing, nothing, nothing}};
  size_t length = 0;
  for (const Lit lit : clause) {
    if (lit.is_positive()) continue;
    if (length == kBodyLength) {
      rules.push_back({node_count_, rule.body});
      rule.body = {node_count_++, nothing, nothing};
      length = 1;
    }
    rule.body[length++] = lit.var().index();
  }
  rules.push_back(rule);
}

void Needs::order_by_component(const std::vector<Rule>& rules) {
  const Components components = strong_components(Digraph::grouped(node_count_, [&](const auto& emit) {
    for (const Rule& rule : rules) {
      for (const uint32_t node : rule.body) emit(rule.head, node);
    }
  }));
  const auto rules_of = Rows<Rule>::grouped(components.count, [&](const auto& emit) {
    for (const Rule& rule : rules) emit(components.of_node[rule.head], rule);
  });
  for (uint32_t component = 0; component < components.count; ++component) {
    if (rules_of[component].empty()) continue;
    rules_.insert(rules_.end(), rules_of[component].begin(), rules_of[component].end());
    component_ends_.push_back(static_cast<uint32_t>(rules_.size()));
  }
  cyclic_uses_ = Rows<uint32_t>::grouped(node_count_, [&](const auto& emit) {
    for (uint32_t i = 0; i < rules_.size(); ++i) {
      for (const uint32_t node : rules_[i].body) {
        if (components.of_node[node] == components.of_node[rules_[i].head]) emit(node, i);
      }
    }
  });
}

bool Needs::offer(const Rule& rule) {
  Strip offered;
  for (const uint32_t node : rule.body) offered |= sets_[node];
  return sets_[rule.head].shrink_to(offered);
}

void Needs::compute_strip(uint32_t first) {
  const uint32_t variable_count = formula_.matrix.variable_count();
  const Strip everything = Strip::first_bits(Strip::kWidth);
  for (const Var var : Variables(variable_count)) {
    const uint32_t before = universals_before_[var];
    Strip& set = sets_[var.index()];
    if (formula_.prefix.is_universal(var)) {
      set = {};
      if (before >= first && before - first < Strip::kWidth) set.insert(before - first);
    } else {
      set = before >= first + Strip::kWidth ? everything : Strip::first_bits(before - std::min(before, first));
    }
  }
  std::fill(sets_.begin() + variable_count + 1, sets_.end(), everything);
  budget_.spend(node_count_);

  // A rule waits from the start until its first turn, and again whenever its body has shrunk.
  std::vector<bool> is_waiting(rules_.size(), true);
  std::deque<uint32_t> again;
  const auto apply = [&](uint32_t rule) {
    budget_.spend(kBodyLength);
    is_waiting[rule] = false;
    if (!offer(rules_[rule])) return;
    for (const uint32_t user : cyclic_uses_[rules_[rule].head]) {
      if (!is_waiting[user]) again.push_back(user);
      is_waiting[user] = true;
    }
  };
  uint32_t next = 0;
  for (const uint32_t end : component_ends_) {
    while (next < end) apply(next++);
    for (; !again.empty(); again.pop_front()) apply(again.front());
  }
}

}  // namespace clausewise
