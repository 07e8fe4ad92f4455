// What the search for a tree finds, in words. Each call returns the sentence's second half.
#pragma once

#include "core/evidence.hpp"
#include "problem/problem.hpp"

namespace clausewise {

std::string explain_tree(Problem& problem, const ArcTree& tree, MemberResult& result);
std::string explain_tree(Problem& problem, const NoTree& no_tree, MemberResult& result);

}  // namespace clausewise
