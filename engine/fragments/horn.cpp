#include "fragments/horn.hpp"

#include <utility>
#include <vector>

namespace clausewise {
namespace {

/// A clause as a rule. The head of a clause that has none is a negative literal.
struct Rule {
  uint32_t unmarked_in_body = 0;
  Lit head = negative(Var());
};

}  // namespace

Marking mark_horn(const Cnf& cnf, std::span<const Var> given, std::optional<Var> forbidden) {
  const auto rules_using = Rows<ClauseId>::grouped(cnf.variable_count() + 1, [&](const auto& emit) {
    // Heads go to a spare last row: a branch on the sign would be mispredicted half of the time.
    for (ClauseId id = 0; id < cnf.size(); ++id) {
      for (const Lit lit : cnf[id]) emit(lit.is_positive() ? cnf.variable_count() : lit.var().index(), id);
    }
  });
  std::vector<Rule> rules(cnf.size());
  Marking marking{Assignment(cnf.variable_count()), {}, std::nullopt};
  std::vector<Var> queue(given.begin(), given.end());
  for (const Var var : given) marking.marked[var] = true;

  const auto fire = [&](ClauseId id) {
    const Lit head = rules[id].head;
    if (!head.is_positive() || head.var() == forbidden) {
      marking.conflict = marking.conflict.value_or(id);
    } else if (!marking.marked[head.var()]) {
      marking.marked[head.var()] = true;
      marking.steps.push_back({head, id});
      queue.push_back(head.var());
    }
  };

  for (ClauseId id = 0; id < cnf.size(); ++id) {
    Rule rule;
    for (const Lit lit : cnf[id]) {
      rule.head = lit.is_positive() ? lit : rule.head;
      rule.unmarked_in_body += lit.is_positive() ? 0 : 1;
    }
    rules[id] = rule;
    if (rules[id].unmarked_in_body == 0) fire(id);
  }
  for (size_t next = 0; next < queue.size() && !marking.conflict; ++next) {
    for (const ClauseId id : rules_using[queue[next].index()]) {
      if (--rules[id].unmarked_in_body == 0) fire(id);
    }
  }
  return marking;
}

Outcome solve_horn(const Cnf& cnf, Trace* trace) {
  Marking marking = mark_horn(cnf);
  if (trace != nullptr) {
    for (const Forced& step : marking.steps) trace->record({TraceEvent::Kind::Forced, step.lit, step.clause});
  }
  if (!marking.conflict) return Model{std::move(marking.marked)};
  return UnitRefutation{needed_steps(cnf, marking.steps, {&*marking.conflict, 1}), *marking.conflict};
}

}  // namespace clausewise
