// `play`: the user takes the side that loses, and the engine shows why. Each call replays the game
// from the user's moves, so the caller keeps no other state.
#include <algorithm>

#include "api/problem.hpp"
#include "constraints/set_function.hpp"
#include "constraints/solvers.hpp"
#include "core/propagator.hpp"
#include "fragments/shape.hpp"
#include "quantified/quantified_horn.hpp"
#include "quantified/quantified_two_cnf.hpp"
#include "search/qbf.hpp"

namespace clausewise {
namespace {

/// The rules of the game, for clauses and for constraints alike. An opening gives values to the
/// first variables in the order of play.
class Referee {
 public:
  explicit Referee(Problem& problem)
      : problem_(problem),
        network_(problem.document().network),
        order_(problem.formula().prefix.order_of_play(problem.matrix().variable_count())),
        place_(problem.matrix().variable_count()) {
    for (size_t i = 0; i < order_.size(); ++i) place_[order_[i]] = i;
    if (network_) {
      is_tractable_ = find_set_polymorphism(*network_, problem.budget()).has_value();
    } else if (Outcome outcome = solve_clauses({}); std::holds_alternative<Strategy>(outcome)) {
      strategy_ = std::get<Strategy>(std::move(outcome));
    }
  }

  const std::vector<Var>& order() const { return order_; }
  std::vector<std::string> values() const { return network_ ? network_->values : std::vector<std::string>{"0", "1"}; }
  uint32_t constraint_count() const { return static_cast<uint32_t>(problem_.document().clause_spans.size()); }

  bool exists_wins(const Tuple& opening) const {
    if (network_) {
      const Quantified game{*network_, problem_.formula().prefix, opening};
      return (is_tractable_ ? solve_by_arc_consistency(game, problem_.budget())
                            : solve_by_game_search(game, problem_.budget()))
          .has_value();
    }
    const Outcome outcome = solve_clauses(opening);
    const auto* value = std::get_if<GameValue>(&outcome);
    return value != nullptr ? value->is_true : std::holds_alternative<Strategy>(outcome);
  }

  /// By the strategy that Solve shows, if there is one, and else by looking ahead.
  Value winning_move(Tuple opening, bool for_exists) const {
    const Var var = order_[opening.size()];
    if (strategy_) {
      const Clause term = strategy_->conjunctions[var.index()];
      return std::all_of(term.begin(), term.end(), [&](Lit lit) { return is_true(lit, opening); }) !=
                     strategy_->negated[var]
                 ? 1
                 : 0;
    }
    const size_t count = values().size();
    for (opening.push_back(0); opening.back() + 1U < count && exists_wins(opening) != for_exists;) ++opening.back();
    return opening.back();
  }

  std::optional<Value> constant_value(Var var) const {
    return network_ && network_->constants.contains(var) ? std::optional(network_->constants.at(var)) : std::nullopt;
  }

  /// Definitions come last and are nobody's choice: each takes the value of its subformula.
  void settle_definitions(Tuple& opening) const {
    const Cnf definitions = selected(problem_.matrix(), problem_.document().defining_clauses);
    Propagator propagator(definitions);
    require_checked(propagator.propagate() && propagator.propagate(literals_of(opening)));
    while (opening.size() < order_.size())
      opening.push_back(propagator.is_true(positive(order_[opening.size()])) ? 1 : 0);
  }

  /// Empty once it holds, and "⊥" once it cannot.
  std::string rest_of(uint32_t id, const Tuple& opening) const {
    if (!network_) {
      std::vector<Lit> rest(problem_.matrix()[id].begin(), problem_.matrix()[id].end());
      if (std::any_of(rest.begin(), rest.end(), [&](Lit lit) { return is_true(lit, opening); })) return "";
      std::erase_if(rest, [&](Lit lit) { return is_true(~lit, opening); });
      return problem_.notation().clause(rest);
    }
    const Constraint& constraint = network_->constraints[id];
    const Relation& relation = network_->relations[constraint.relation];
    Tuple known;
    std::string arguments;
    for (const Var var : constraint.scope) {
      if (place_[var] < opening.size()) known.push_back(opening[place_[var]]);
      arguments += (arguments.empty() ? "" : ", ") +
                   (place_[var] < opening.size() ? network_->values[known.back()] : problem_.notation().name(var));
    }
    if (known.size() == constraint.scope.size()) return relation.has(known) ? "" : "⊥";
    return relation.name + "(" + arguments + ")";
  }

 private:
  bool is_true(Lit lit, const Tuple& opening) const {
    return place_[lit.var()] < opening.size() && (opening[place_[lit.var()]] == 1) == lit.is_positive();
  }

  std::vector<Lit> literals_of(const Tuple& opening) const {
    std::vector<Lit> lits;
    for (size_t i = 0; i < opening.size(); ++i) lits.emplace_back(order_[i], opening[i] == 1);
    return lits;
  }

  Outcome solve_clauses(const Tuple& opening) const {
    const Formula rest{problem_.formula().prefix, assigned(problem_.matrix(), literals_of(opening))};
    problem_.budget().spend(20 * (problem_.matrix().literal_count() + order_.size()));
    if (!test_shape(rest.matrix, Shape::Horn).offender) return solve_quantified_horn(rest, problem_.budget());
    if (!test_shape(rest.matrix, Shape::TwoCnf).offender) return solve_quantified_two_cnf(rest);
    return solve_qbf(rest, problem_.budget());
  }

  Problem& problem_;
  const std::optional<Network>& network_;
  std::vector<Var> order_;
  VarMap<size_t> place_;
  bool is_tractable_ = false;
  std::optional<Strategy> strategy_;
};

void replay(Problem& problem, GameResult& result) {
  const Referee referee(problem);
  const bool is_true = referee.exists_wins({});
  const std::vector<std::string> values = referee.values();
  std::span<const int> moves(problem.options().moves);
  Tuple opening;
  for (const Var var : referee.order()) {
    if (problem.document().is_definition(var)) {
      referee.settle_definitions(opening);
      break;
    }
    if (const std::optional<Value> constant = referee.constant_value(var)) {
      opening.push_back(*constant);
      continue;
    }
    const bool is_users = problem.formula().prefix.is_universal(var) == is_true;
    if (is_users && moves.empty()) {
      result.next = problem.notation().name(var);
      break;
    }
    if (is_users && (moves[0] < 0 || static_cast<size_t>(moves[0]) >= values.size())) {
      throw Error(Error::Kind::Option,
                  "A move is the place of a value, from 0 to " + std::to_string(values.size() - 1) + ".");
    }
    opening.push_back(is_users ? static_cast<Value>(moves[0]) : referee.winning_move(opening, is_true));
    moves = moves.subspan(is_users ? 1 : 0);
    result.moves.push_back({problem.notation().name(var), values[opening.back()], is_users});
  }

  for (uint32_t id = 0; id < referee.constraint_count(); ++id) {
    const std::string rest = referee.rest_of(id, opening);
    if (id < problem.options().limit) result.reduced.push_back({problem.cite(id), rest});
    if (rest == "⊥" && result.clauses.empty()) result.clauses = {problem.cite(id)};
  }
  if (!result.clauses.empty()) result.next.clear();
  if (result.next.empty()) require_checked(result.clauses.empty() == is_true);
  result.answer = is_true;
  result.values = values;
  result.user = is_true ? "forall" : "exists";
  result.summary =
      !result.next.empty()
          ? std::string(is_true ? "You play ∀, and try to make it false" : "You play ∃, and try to make it true") +
                ". Choose " + result.next + "."
      : is_true ? "∃ wins: everything holds. The formula is true, so no play can beat the strategy."
                : "∀ wins: " + result.clauses[0].text + " is false. The formula is false, so ∀ wins whatever you do.";
}

}  // namespace

GameResult play(std::string text, const Options& options) {
  Problem problem(std::move(text), options, Reads::ClausesOrConstraints);
  if (problem.formula().prefix.empty()) throw Error(Error::Kind::NotApplicable, "The game needs a quantified formula.");
  GameResult result;
  problem.within_budget(result, [&] { replay(problem, result); });
  problem.fill(result);
  return result;
}

}  // namespace clausewise
