// The table of studies: tools that answer with a sentence, tables and files. The command line's names
// and the page's buttons come from it.
#pragma once

#include <span>

#include "api/problem.hpp"
#include "core/circuit.hpp"
#include "quantified/expansion.hpp"
#include "syntax/function_reader.hpp"

namespace clausewise {

enum class Subject : uint8_t {
  Clauses,
  AnyQbf,
  QuantifiedHorn,
  SmallQuantifiedHorn,
  HornWithFreeVariables,
  Relations,
  BooleanRelations
};

struct StudyRow {
  std::string_view name;
  std::string_view title;
  std::string_view about;
  Subject subject;
  void (*run)(Problem&, StudyResult&);
  /// What the user may type for it, if anything.
  std::string_view prompt = {};
};

std::span<const StudyRow> study_rows();
StudyStatus status_of(const StudyRow& row, Problem& problem);

void study_sizes(Problem& problem, StudyResult& result);
void study_partial_model(Problem& problem, StudyResult& result);
void study_q_resolution(Problem& problem, StudyResult& result);
void study_canonical_model(Problem& problem, StudyResult& result);
void study_meet(Problem& problem, StudyResult& result);
void study_equivalence_model(Problem& problem, StudyResult& result);
void study_users_model(Problem& problem, StudyResult& result);
void study_aiger(Problem& problem, StudyResult& result);
void study_users_renaming(Problem& problem, StudyResult& result);
void study_polymorphisms(Problem& problem, StudyResult& result);
void study_operation(Problem& problem, StudyResult& result);
void study_set_function(Problem& problem, StudyResult& result);
void study_as_clauses(Problem& problem, StudyResult& result);

// What several studies share.

/// The user's variables that are not universal, in the order of play.
std::vector<Var> existentials_of(const Problem& problem);
/// "(x₁ ∧ x₂) ∨ z", "0" or "1".
std::string as_disjunction(const Notation& say, const Rows<Lit>& terms);
/// A model, or nothing after a checked refutation.
std::optional<Assignment> certified_model(const Cnf& cnf, Budget& budget);
/// A checked play of the universals under which the `matrix` wire is false, or nothing after a checked proof that there
/// is none.
std::optional<std::vector<Lit>> beating_play(Problem& problem, const Circuit& circuit, Lit matrix);
Output aiger_output(const Problem& problem, const CircuitStrategy& strategy, bool free_are_inputs);
/// Answers false, for a study that needs a true formula.
void report_false(StudyResult& result);

}  // namespace clausewise
