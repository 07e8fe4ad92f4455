// Verifies claims about constraints.
#pragma once

#include <functional>

#include "core/meter.hpp"
#include "core/network.hpp"

namespace clausewise::check {

inline bool is_row(const Relation& relation, const Tuple& tuple) {
  return std::find(relation.tuples.begin(), relation.tuples.end(), tuple) != relation.tuples.end();
}

inline bool is_solution(const Network& network, const VarMap<Value>& values, Meter meter = {}) {
  return values.variable_count() == network.variable_count &&
         std::all_of(network.constraints.begin(), network.constraints.end(), [&](const Constraint& constraint) {
           Tuple tuple;
           for (const Var var : constraint.scope) tuple.push_back(values[var]);
           meter.spend(network.relations[constraint.relation].tuples.size());
           return is_row(network.relations[constraint.relation], tuple);
         });
}

/// Whether the rows are in the relation, while `apply`, column by column, leads to the claimed tuple outside it.
inline bool leaves_relation(const Relation& relation, const std::vector<Tuple>& rows, const Tuple& claimed,
                            const std::function<Value(const Tuple&)>& apply) {
  if (rows.empty() || !std::all_of(rows.begin(), rows.end(), [&](const Tuple& row) { return is_row(relation, row); }))
    return false;
  Tuple result;
  for (uint32_t place = 0; place < relation.arity; ++place) {
    Tuple column;
    for (const Tuple& row : rows) column.push_back(row[place]);
    result.push_back(apply(column));
  }
  return result == claimed && !is_row(relation, result);
}

}  // namespace clausewise::check
