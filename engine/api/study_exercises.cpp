// Judges a student's answer to an exercise.
#include "api/explain.hpp"
#include "api/studies.hpp"
#include "check/evidence_checks.hpp"
#include "fragments/renamable_horn.hpp"
#include "fragments/shape.hpp"
#include "syntax/unicode.hpp"

namespace clausewise {
namespace {

bool says_impossible(std::string_view input) {
  std::string word = lower_case(input);
  std::erase_if(word, [](char byte) { return is_blank(byte) || is_line_break(byte) || byte == '.' || byte == '!'; });
  return word == "impossible";
}

}  // namespace

void study_users_renaming(Problem& problem, StudyResult& result) {
  const std::string& input = problem.options().input;
  const Notation& say = problem.notation();
  const Evidence evidence = find_renaming(problem.matrix());
  MemberResult truth;
  const std::string finding = explain(problem, evidence, truth);
  result.checked = true;

  if (says_impossible(input)) {
    result.answer = truth.answer == false;
    result.summary = truth.answer == false ? "Right, there is none: " + finding + "."
                                           : "Not quite: there is a renaming. Keep looking.";
    if (truth.answer == true) return;
    result.steps = std::move(truth.steps);
    result.step_count = truth.step_count;
    result.notes = std::move(truth.notes);
    return;
  }

  const Renaming renaming{read_variables(input, problem.document())};
  const Cnf clauses = renamed(problem.matrix(), renaming.flipped);
  const std::optional<ClauseId> offender = test_shape(clauses, Shape::Horn).offender;
  require_checked(check::verify(problem.matrix(), renaming) == !offender);
  result.answer = !offender;
  result.summary = "Right: after this renaming, every clause is Horn.";
  if (!offender) return;
  result.clauses = {problem.cite(*offender)};
  const std::string after = say.clause(clauses[*offender]);
  result.summary = "Not quite: " + problem.mention(*offender) +
                   (after == result.clauses[0].text ? " still" : " becomes " + after + ", which") +
                   " has more than one positive literal.";
}

}  // namespace clausewise
