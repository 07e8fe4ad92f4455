#include "explain/steps.hpp"

#include <algorithm>

namespace clausewise {
namespace {

constexpr size_t kMostCitations = 50;

}  // namespace

std::string by_steps(std::string_view preposition, const std::vector<uint32_t>& steps) {
  if (steps.empty()) return "";
  return std::string(preposition) + (steps.size() == 1 ? " step " : " steps ") +
         listed(steps.size(), [&](size_t i) { return std::to_string(steps[i]); });
}

Steps::Steps(Problem& problem, uint32_t total) : problem_(problem), say_(problem.notation()), total_(total) {}

void Steps::write(Problem& problem, Verdict& verdict, const std::function<void(Steps&)>& tell) {
  Steps counter(problem, 0);
  tell(counter);
  verdict.step_count = counter.count_;
  if (counter.count_ == 0 || problem.options().steps == 0) return;
  Steps writer(problem, counter.count_);
  tell(writer);
  verdict.steps = std::move(writer.shown_);
}

bool Steps::count_next() {
  const uint32_t most = problem_.options().steps;
  ++count_;
  return total_ > 0 && (count_ <= most / 2 || total_ - count_ < most - most / 2);
}

void Steps::keep(Step step) {
  step.number = count_;
  step.heading = std::exchange(heading_, {});
  shown_.push_back(std::move(step));
}

std::vector<uint32_t> Steps::premises_of(ClauseId id) const {
  std::vector<uint32_t> premises;
  if (step_of_.variable_count() == 0) return premises;
  for (const Lit lit : problem_.matrix()[id]) {
    if (step_of_[~lit] != 0) premises.push_back(step_of_[~lit]);
  }
  std::sort(premises.begin(), premises.end());
  return premises;
}

void Steps::set(Lit lit, const std::function<std::string()>& why) {
  step_of_.resize(problem_.matrix().variable_count());
  step_of_[lit] = add([&] {
    return Step{.statement = say_.setting(lit), .text = why(), .literals = {lit.number()}, .effect = "sets"};
  });
  step_of_[~lit] = 0;
}

void Steps::forced(const Forced& step) {
  step_of_.resize(problem_.matrix().variable_count());
  step_of_[~step.lit] = 0;
  step_of_[step.lit] = add([&] {
    const Clause clause = problem_.matrix()[step.clause];
    const std::vector<uint32_t> premises = premises_of(step.clause);
    const std::string source = clause.size() == 1 ? "Given" : "By " + say_.rule(clause, step.lit);
    return Step{.statement = say_.setting(step.lit),
                .text = source + problem_.line_of(step.clause) + by_steps(" with", premises) + ".",
                .literals = {step.lit.number()},
                .clauses = {problem_.cite(step.clause)},
                .premises = premises,
                .effect = "sets"};
  });
}

void Steps::derivation(const Derivation& steps) {
  for (const Forced& step : steps) forced(step);
}

void Steps::conflict(ClauseId id) {
  add([&] {
    const std::vector<uint32_t> premises = premises_of(id);
    const std::string text =
        problem_.matrix()[id].empty()
            ? "The empty clause" + problem_.line_of(id) + " has no literal that could make it true."
            : "The clause " + problem_.mention(id) + " is now false" + by_steps(", by", premises) + ".";
    return Step{
        .statement = "⊥", .text = text, .clauses = {problem_.cite(id)}, .premises = premises, .effect = "conflict"};
  });
}

void Steps::path(const Path& path) {
  Lit last = path.start;
  for (const Forced& step : path.steps) {
    add([&] {
      const std::vector<uint32_t> premises = premises_of(step.clause);
      return Step{.statement = say_.literal(last) + " → " + say_.literal(step.lit),
                  .text = "By the clause " + problem_.mention(step.clause) + by_steps(" with", premises) + ".",
                  .literals = {last.number(), step.lit.number()},
                  .clauses = {problem_.cite(step.clause)},
                  .premises = premises,
                  .effect = "implies"};
    });
    last = step.lit;
  }
}

void Steps::proof(const Proof& proof) {
  const uint32_t first_step = count_ + 1;
  const ClauseId first_lemma = problem_.matrix().size();
  for (uint32_t lemma = 0; lemma < proof.lemmas.size(); ++lemma) {
    add([&] {
      Step step{
          .statement = say_.clause(proof.lemmas[lemma]), .literals = numbers(proof.lemmas[lemma]), .effect = "derives"};
      std::vector<ClauseId> hints(proof.hints[lemma].begin(), proof.hints[lemma].end());
      std::sort(hints.begin(), hints.end());
      for (const ClauseId hint : hints) {
        if (hint >= first_lemma) step.premises.push_back(first_step + hint - first_lemma);
        if (hint < first_lemma && step.clauses.size() < kMostCitations) step.clauses.push_back(problem_.cite(hint));
      }
      const size_t given = hints.size() - step.premises.size();
      const auto bracketed = [&](size_t i) {
        return step.clauses[i].is_disjunction ? "(" + step.clauses[i].text + ")" : step.clauses[i].text;
      };
      const std::string clauses = given > 3 ? counted(given, "clause") : listed(given, bracketed);
      step.text = (hints.size() == 1 ? "Directly from " : "By resolution from ") + clauses +
                  by_steps(given > 0 ? " with" : "", step.premises).substr(given > 0 ? 0 : 1) + ".";
      return step;
    });
  }
}

void Steps::offered(const TraceEvent& event) {
  if (!std::exchange(has_offers_, true)) heading("Now, which earlier universals each of them needs");
  add([&] {
    const std::string name = say_.name(event.lit.var());
    const std::string rule = say_.rule(problem_.matrix()[event.clause], event.lit) + problem_.line_of(event.clause);
    return Step{
        .statement = name + " = " + (event.related.empty() ? "1" : say_.conjunction(event.related)),
        .text = "Counting the rule " + rule + ", " +
                (event.related.empty() ? "no earlier universal is needed by every way to force " + name
                                       : "every way to force " + name + " needs " + say_.settings(event.related)) +
                ".",
        .literals = {event.lit.number()},
        .clauses = {problem_.cite(event.clause)}};
  });
}

Step Steps::component_step(const TraceEvent& event) {
  const std::string own = say_.literal(event.lit);
  const std::string related = listed(event.related.size(), [&](size_t i) { return say_.literal(event.related[i]); });
  Step step{.statement = say_.setting(event.lit), .literals = {event.lit.number()}, .effect = "sets"};
  if (event.kind == TraceEvent::Kind::Copies) {
    step.effect.clear();
    step.statement = own + " = " + related;
    step.text = own + " and " + related + " imply each other, so " + own + " has to copy " + related + ".";
  } else if (event.kind == TraceEvent::Kind::Avoids) {
    step.text = say_.literal(~event.lit) + " would imply " + related + ", but ∀ can make that false.";
  } else {
    step.text = own + " implies nothing that is false, so it can be true." +
                (related.empty() ? ""
                                 : " So can " + related + (event.related.size() == 1 ? ", which is" : ", which are") +
                                       " equivalent to it.");
  }
  // On a large formula, finding the clauses would cost more than solving it.
  constexpr size_t kMostScanned = 5000;
  for (ClauseId id = 0; problem_.matrix().size() <= kMostScanned && id < problem_.matrix().size() &&
                        step.clauses.size() < kMostCitations;
       ++id) {
    const Clause clause = problem_.matrix()[id];
    if (std::find(clause.begin(), clause.end(), event.lit) != clause.end()) step.clauses.push_back(problem_.cite(id));
  }
  return step;
}

void Steps::trace(const Trace& trace) {
  for (const TraceEvent& event : trace.events()) {
    const auto failure = [&](const std::string& text, std::vector<CitedClause> clauses) {
      return Step{.statement = say_.setting(event.lit) + " fails",
                  .text = text,
                  .literals = {event.lit.number()},
                  .clauses = std::move(clauses),
                  .effect = event.kind == TraceEvent::Kind::Undone ? "undoes" : "rejects"};
    };
    switch (event.kind) {
      case TraceEvent::Kind::Forced: forced({event.lit, event.clause}); break;
      case TraceEvent::Kind::Chosen: set(event.lit, [] { return "Chosen; propagation finds no conflict."; }); break;
      case TraceEvent::Kind::Supposed:
        set(event.lit, [] { return "Supposed, to look further ahead; propagation alone finds no conflict."; });
        break;
      case TraceEvent::Kind::Remaining:
        set(event.lit, [] { return "The other value; propagation finds no conflict."; });
        break;
      case TraceEvent::Kind::Offered: offered(event); break;
      case TraceEvent::Kind::Sink:
      case TraceEvent::Kind::Copies:
      case TraceEvent::Kind::Avoids: add([&] { return component_step(event); }); break;
      case TraceEvent::Kind::Undone:
        add([&] { return failure("Every way to go on from it in this round has failed, so it is taken back.", {}); });
        break;
      case TraceEvent::Kind::Rejected:
        add([&] {
          return failure("Propagation would make " + problem_.mention(event.clause) + " false.",
                         {problem_.cite(event.clause)});
        });
        break;
    }
  }
  skip(trace.count() - trace.events().size());
}

}  // namespace clausewise
