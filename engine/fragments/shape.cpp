#include "fragments/shape.hpp"

namespace clausewise {

ShapeTest test_shape(const Cnf& cnf, Shape shape) {
  for (ClauseId id = 0; id < cnf.size(); ++id) {
    const Clause clause = cnf[id];
    size_t positives = 0;
    for (const Lit lit : clause) positives += lit.is_positive() ? 1 : 0;
    const bool fits = shape == Shape::Horn       ? positives <= 1
                      : shape == Shape::DualHorn ? clause.size() - positives <= 1
                                                 : clause.size() <= 2;
    if (!fits) return {shape, id};
  }
  return {shape, std::nullopt};
}

}  // namespace clausewise
