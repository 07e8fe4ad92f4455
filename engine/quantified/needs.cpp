#include "quantified/needs.hpp"

#include <algorithm>
#include <deque>

namespace clausewise {

Needs::Needs(const Formula& formula, const Marking& all_ones, Budget& budget, Trace* trace)
    : formula_(formula),
      budget_(budget),
      universals_(formula.prefix.universals()),
      trace_(universals_.size() <= Strip::kWidth ? trace : nullptr),
      universals_before_(formula.prefix.count_universals_before(formula.matrix.variable_count())),
      node_count_(formula.matrix.variable_count() + 1) {
  // The clauses that first derived their heads go first, so that one pass already makes sets small.
  std::vector<bool> is_added(formula.matrix.size());
  for (const Forced& step : all_ones.steps) {
    add_rule(step.clause, step.lit.var());
    is_added[step.clause] = true;
  }
  for (ClauseId id = 0; id < formula.matrix.size(); ++id) {
    const Clause clause = formula.matrix[id];
    const auto head = std::find_if(clause.begin(), clause.end(), [](Lit lit) { return lit.is_positive(); });
    if (is_added[id] || head == clause.end() || formula.prefix.is_universal(head->var())) continue;
    if (std::all_of(clause.begin(), clause.end(), [&](Lit lit) { return all_ones.marked[lit.var()]; }))
      add_rule(id, head->var());
  }
  order_by_component();
  budget.require_memory(uint64_t{node_count_} * sizeof(Strip));
  sets_.resize(node_count_);
  is_reached_.resize(node_count_);
  is_waiting_.resize(rules_.size());
}

void Needs::add_rule(ClauseId id, Var head) {
  const uint32_t nothing = formula_.matrix.variable_count();
  Rule rule{head.index(), {nothing, nothing, nothing}, id};
  size_t length = 0;
  for (const Lit lit : formula_.matrix[id]) {
    if (lit.is_positive()) continue;
    if (length == kBodyLength) {
      rules_.push_back({node_count_, rule.body, id});
      rule.body = {node_count_++, nothing, nothing};
      length = 1;
    }
    rule.body[length++] = lit.var().index();
  }
  rules_.push_back(rule);
}

void Needs::order_by_component() {
  const auto for_each_use = [&](const auto& visit) {
    for (uint32_t i = 0; i < rules_.size(); ++i) {
      for (const uint32_t node : rules_[i].body) {
        if (node != formula_.matrix.variable_count()) visit(i, node);
      }
    }
  };
  const Components components = strong_components(Digraph::grouped(node_count_, [&](const auto& emit) {
    for_each_use([&](uint32_t rule, uint32_t node) { emit(rules_[rule].head, node); });
  }));
  for (Rule& rule : rules_) rule.component = components.of_node[rule.head];
  rules_ = Rows<Rule>::grouped(components.count, [&](const auto& emit) {
             for (const Rule& rule : rules_) emit(rule.component, rule);
           }).items();
  rules_using_ = Rows<uint32_t>::grouped(
      node_count_, [&](const auto& emit) { for_each_use([&](uint32_t rule, uint32_t node) { emit(node, rule); }); });
  rules_for_ = Rows<uint32_t>::grouped(node_count_, [&](const auto& emit) {
    for (uint32_t i = 0; i < rules_.size(); ++i) emit(rules_[i].head, i);
  });
}

/// Gives each node that the strip's universals lead to its largest possible set. Returns the rules for
/// those nodes, in order.
std::vector<uint32_t> Needs::start_strip(uint32_t first) {
  for (const uint32_t node : reached_) {
    sets_[node] = {};
    is_reached_[node] = false;
  }
  reached_.clear();
  for (uint32_t place = first; place < universals_.size() && place - first < Strip::kWidth; ++place) {
    reached_.push_back(universals_[place].index());
    sets_[reached_.back()].insert(place - first);
  }
  std::vector<uint64_t> is_active(rules_.size() / 64 + 1);
  for (size_t next = 0; next < reached_.size(); ++next) {
    budget_.spend(1 + rules_using_[reached_[next]].size());
    for (const uint32_t user : rules_using_[reached_[next]]) {
      const uint32_t head = rules_[user].head;
      if (is_reached_[head]) continue;
      const uint32_t before =
          head < formula_.matrix.variable_count() ? universals_before_[Var(head)] : first + Strip::kWidth;
      if (before <= first) continue;
      is_reached_[head] = true;
      reached_.push_back(head);
      sets_[head] = Strip::first_bits(before - first);
      for (const uint32_t rule : rules_for_[head]) is_active[rule / 64] |= uint64_t{1} << rule % 64;
    }
  }
  std::vector<uint32_t> active;
  for (uint32_t word = 0; word < is_active.size(); ++word) {
    for (uint64_t bits = is_active[word]; bits != 0; bits &= bits - 1)
      active.push_back(64 * word + static_cast<uint32_t>(std::countr_zero(bits)));
  }
  return active;
}

bool Needs::offer(const Rule& rule, bool is_first_offer) {
  Strip offered;
  for (const uint32_t node : rule.body) offered |= sets_[node];
  const bool has_shrunk = sets_[rule.head].shrink_to(offered);
  if (trace_ != nullptr && !trace_->is_full() && (has_shrunk || is_first_offer) &&
      rule.head < formula_.matrix.variable_count()) {
    TraceEvent event{TraceEvent::Kind::Offered, positive(Var(rule.head)), rule.clause};
    sets_[rule.head].for_each([&](uint32_t place) { event.related.push_back(positive(universals_[place])); });
    trace_->record(event);
  }
  return has_shrunk;
}

void Needs::compute_strip(uint32_t first) {
  // A rule waits from the start until its first turn, and again whenever its body has shrunk.
  const std::vector<uint32_t> active = start_strip(first);
  for (const uint32_t rule : active) is_waiting_[rule] = true;
  std::deque<uint32_t> again;
  const auto apply = [&](uint32_t rule, bool is_first_offer) {
    budget_.spend(kBodyLength);
    is_waiting_[rule] = false;
    if (!offer(rules_[rule], is_first_offer)) return;
    for (const uint32_t user : rules_using_[rules_[rule].head]) {
      if (is_waiting_[user] || !is_reached_[rules_[user].head]) continue;
      again.push_back(user);
      is_waiting_[user] = true;
    }
  };
  for (size_t i = 0; i < active.size(); ++i) {
    apply(active[i], true);
    if (i + 1 < active.size() && rules_[active[i + 1]].component == rules_[active[i]].component) continue;
    for (; !again.empty(); again.pop_front()) apply(again.front(), false);
  }
}

std::vector<Var> Needs::reached_existentials() const {
  std::vector<Var> existentials;
  for (const uint32_t node : reached_) {
    if (is_reached_[node] && node < formula_.matrix.variable_count()) existentials.emplace_back(node);
  }
  return existentials;
}

}  // namespace clausewise
