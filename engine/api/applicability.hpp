// Which solvers suit a formula, and which of them to take.
#pragma once

#include "api/catalogue.hpp"

namespace clausewise {

/// "dual Horn", but "Horn" and "2-CNF".
std::string in_a_sentence(std::string title);

/// With the reason and its place in the text, if the solver does not apply.
SolverStatus status_of(const Entry<SolverRow>& solver, Problem& problem, Recogniser& recogniser);

struct Choice {
  Entry<SolverRow> solver;
  std::string reason;
};

/// The cheapest solver that is sure to give an answer.
Choice choose_solver(Problem& problem, Recogniser& recogniser);

}  // namespace clausewise
