// `member` and `classify`.
#include <algorithm>

#include "api/applicability.hpp"
#include "api/explain.hpp"
#include "api/studies.hpp"

namespace clausewise {
namespace {

constexpr uint32_t kLevelsListed = 4;
constexpr double kDefaultSecondsToClassify = 10;
constexpr uint64_t kWorkForObstacle = 20'000'000;

MemberResult undecided(const Entry<ClassRow>& entry, const Problem& problem) {
  MemberResult result;
  result.class_name = entry.name();
  result.title = entry.title();
  result.about = entry.about();
  result.quick = entry.row.cost == Cost::Polynomial;
  if (!problem.formula().prefix.has_universals()) return result;

  if (entry.row.survives_quantifiers) {
    result.title = "Quantified " + in_a_sentence(result.title);
  } else {
    result.notes.emplace_back(
        "This is about the clauses alone. The solver for this class takes no universal quantifiers.");
  }
  return result;
}

/// A search starts with linear work that nothing interrupts, so of many searches a late one is not begun.
enum class Start : uint8_t { Always, InTime };

MemberResult decide(const Entry<ClassRow>& entry, Problem& problem, Recogniser& recogniser, Start start) {
  MemberResult result = undecided(entry, problem);
  problem.within_budget(result, [&] {
    if (start == Start::InTime && entry.row.cost == Cost::Exponential) problem.budget().poll();
    const std::string finding = explain(problem, recogniser.evidence(entry.name()), result);
    result.summary = (result.answer == true ? "Yes: " : "No: ") + finding + ".";
  });
  return result;
}

std::vector<Entry<ClassRow>> listed_classes() {
  std::vector<Entry<ClassRow>> entries;
  for (const ClassRow& row : class_rows()) {
    const uint32_t highest = Entry<ClassRow>{row}.has_levels() ? kLevelsListed : 0;
    for (uint32_t level = row.heading.lowest_level; level <= highest; ++level) entries.push_back({row, level});
  }
  return entries;
}

}  // namespace

MemberResult member(std::string text, std::string_view class_name, const Options& options) {
  const Entry<ClassRow> entry = find_class(class_name);
  if (!options.method.empty() && options.method != "exhaustive")
    throw Error(Error::Kind::Option, "The only method to choose here is “exhaustive”.");
  Problem problem(std::move(text), options);
  Recogniser recogniser(problem);
  MemberResult result = decide(entry, problem, recogniser, Start::Always);
  problem.fill(result);
  return result;
}

ClassifyResult classify(std::string text, const Options& options) {
  Problem problem(std::move(text), options, Reads::ClausesOrConstraints, kDefaultSecondsToClassify);
  Recogniser recogniser(problem);
  ClassifyResult result;
  const std::vector<Entry<ClassRow>> entries =
      problem.document().network ? std::vector<Entry<ClassRow>>() : listed_classes();
  for (size_t i = 0; i < entries.size(); ++i) {
    if (options.quick && entries[i].row.cost == Cost::Exponential) {
      MemberResult& skipped = result.classes.emplace_back(undecided(entries[i], problem));
      skipped.reason = "only the quick classes were asked for";
      skipped.summary = "Unknown: " + skipped.reason + ".";
      continue;
    }
    // The levels build on the plain classes, which therefore get the larger shares.
    problem.budget().share_among(entries[i].has_levels() ? entries.size() - i : kLevelsListed);
    result.classes.push_back(decide(entries[i], problem, recogniser, Start::InTime));
  }
  problem.budget().lift_deadline();
  for (const SolverRow& row : solver_rows()) {
    const Entry<SolverRow> solver{row};
    if (solver.has_levels() || (problem.document().network && row.accepts != Accepts::Constraints)) continue;
    // If it is hard to tell, the solver is offered, and finds out for itself.
    std::optional<SolverStatus> status;
    try {
      status = problem.budget().attempt(kWorkForObstacle, [&] { return status_of(solver, problem, recogniser); });
    } catch (const BudgetSpent&) {
      status.reset();
    }
    result.solvers.push_back(status.value_or(SolverStatus{solver.name(), solver.title(), solver.about(), true}));
  }
  for (const StudyRow& row : study_rows()) result.studies.push_back(status_of(row, problem));
  problem.fill(result);
  return result;
}

}  // namespace clausewise
