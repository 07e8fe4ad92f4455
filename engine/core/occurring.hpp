// A file may declare, and a prefix may bind, variables that are in no clause.
#pragma once

#include "core/cnf.hpp"

namespace clausewise {

inline VarMap<bool> occurring_variables(const Cnf& cnf) {
  VarMap<bool> occurs(cnf.variable_count());
  cnf.for_each_clause([&](ClauseId, Clause clause) {
    for (const Lit lit : clause) occurs[lit.var()] = true;
  });
  return occurs;
}

}  // namespace clausewise
