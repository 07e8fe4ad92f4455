#include "certify/short_formula.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace clausewise {
namespace {

constexpr size_t kMostLiteralsInNormalForm = 12;

/// A conjunction of literals, whose variables are the places of inputs.
using Cube = std::vector<Lit>;

RowSet rows_of(Lit lit) { return lit.is_positive() ? column_of(lit.var().index()) : ~column_of(lit.var().index()); }

RowSet rows_of(const Cube& cube) {
  RowSet rows = ~RowSet();
  for (const Lit lit : cube) rows &= rows_of(lit);
  return rows;
}

size_t literal_count(const std::vector<Cube>& cubes) {
  size_t count = 0;
  for (const Cube& cube : cubes) count += cube.size();
  return count;
}

class FormulaFinder {
 public:
  FormulaFinder(Forest& forest, std::span<const Var> inputs, Budget& budget)
      : forest_(forest), inputs_(inputs), budget_(budget) {}

  /// Each level of the recursion has an input fewer.
  std::optional<PartId> find(PartialFunction function) {
    budget_.spend(1000 * inputs_.size());
    if (function.ones.none() || function.zeros.none()) return forest_.constant(function.ones.any());
    for (uint32_t index = 0; index < 2 * inputs_.size(); ++index) {
      const RowSet rows = rows_of(Lit::from_index(index));
      if ((function.ones & ~rows).none() && (function.zeros & rows).none()) return part_for(Lit::from_index(index));
    }
    std::vector<Var> needed;
    for (auto place = static_cast<uint32_t>(inputs_.size()); place-- > 0;) {
      const PartialFunction simpler = function.ignoring(place);
      if (simpler.is_consistent()) function = simpler;
      if (!simpler.is_consistent()) needed.insert(needed.begin(), Var(place));
    }
    for (const Var input : needed) {
      if (const std::optional<Split> split = split_at(input, function)) return joined(*split);
    }
    return normal_form(function, needed);
  }

 private:
  struct Split {
    Lit lit;
    Connective connective;
    PartialFunction rest;
  };

  PartId part_for(Lit lit) { return forest_.literal(Lit(inputs_[lit.var().index()], lit.is_positive())); }

  static std::optional<Split> split_at(Var input, const PartialFunction& function) {
    const auto& [ones, zeros] = function;
    const auto rest = [&](const PartialFunction& part) { return part.ignoring(input.index()); };
    for (const Lit lit : {positive(input), negative(input)}) {
      const RowSet rows = rows_of(lit);
      if ((ones & ~rows).none()) return Split{lit, Connective::And, rest({ones, zeros & rows})};
      if ((zeros & rows).none()) return Split{lit, Connective::Or, rest({ones & ~rows, zeros})};
    }
    const RowSet flips = (ones | zeros) & column_of(input.index());
    const PartialFunction summand = rest({ones ^ flips, zeros ^ flips});
    return summand.is_consistent() ? std::optional(Split{positive(input), Connective::Xor, summand}) : std::nullopt;
  }

  std::optional<PartId> joined(const Split& split) {
    const std::optional<PartId> rest = find(split.rest);
    if (!rest) return std::nullopt;
    const PartId first = part_for(split.lit);
    if (split.connective == Connective::Xor && forest_.connective(*rest) == Connective::Not)
      return forest_.compound(Connective::Iff, {first, forest_.operands(*rest)[0]});
    return forest_.compound(split.connective, {first, *rest});
  }

  /// Prime implicants for the rows `wanted`, none of which can go.
  std::optional<std::vector<Cube>> cover(const RowSet& wanted, const RowSet& barred, const std::vector<Var>& needed) {
    std::vector<Cube> cubes;
    RowSet left = wanted;
    for (size_t row = 0; row < left.size(); ++row) {
      if (!left[row]) continue;
      if (cubes.size() > kMostLiteralsInNormalForm) return std::nullopt;
      budget_.spend(100 * needed.size() * needed.size());
      Cube& cube = cubes.emplace_back();
      for (const Var input : needed) cube.emplace_back(input, column_of(input.index())[row]);
      for (const Lit lit : Cube(cube)) {
        Cube wider = cube;
        std::erase(wider, lit);
        if ((rows_of(wider) & barred).none()) cube = wider;
      }
      left &= ~rows_of(cube);
    }
    for (const Cube& cube : std::vector(cubes)) {
      RowSet others;
      for (const Cube& other : cubes) others |= other == cube ? RowSet() : rows_of(other);
      if ((wanted & ~others).none()) std::erase(cubes, cube);
    }
    std::sort(cubes.begin(), cubes.end());
    return literal_count(cubes) <= kMostLiteralsInNormalForm ? std::optional(cubes) : std::nullopt;
  }

  std::optional<PartId> normal_form(const PartialFunction& function, const std::vector<Var>& needed) {
    const std::optional<std::vector<Cube>> of_ones = cover(function.ones, function.zeros, needed);
    const std::optional<std::vector<Cube>> of_zeros = cover(function.zeros, function.ones, needed);
    const bool is_cnf = of_zeros && (!of_ones || literal_count(*of_zeros) < literal_count(*of_ones));
    const std::optional<std::vector<Cube>>& cubes = is_cnf ? of_zeros : of_ones;
    if (!cubes) return std::nullopt;
    const Connective outer = is_cnf ? Connective::And : Connective::Or;
    std::vector<PartId> terms;
    for (const Cube& cube : *cubes) {
      std::vector<PartId> lits;
      for (const Lit lit : cube) lits.push_back(part_for(lit.negated_if(is_cnf)));
      terms.push_back(forest_.compound(dual_of(outer), std::move(lits)));
    }
    return forest_.compound(outer, std::move(terms));
  }

  Forest& forest_;
  std::span<const Var> inputs_;
  Budget& budget_;
};

}  // namespace

const RowSet& column_of(size_t input) {
  static const std::array<RowSet, kMostInputsOfTable> kColumns = [] {
    std::array<RowSet, kMostInputsOfTable> columns;
    for (size_t place = 0; place < columns.size(); ++place) {
      for (size_t row = 0; row < columns[place].size(); ++row) columns[place][row] = (row >> place & 1U) != 0;
    }
    return columns;
  }();
  return kColumns[input];
}

PartialFunction PartialFunction::ignoring(size_t input) const {
  const size_t distance = size_t{1} << input;
  const RowSet& column = column_of(input);
  const auto spread = [&](const RowSet& rows) {
    return rows | (rows & column) >> distance | (rows & ~column) << distance;
  };
  return {spread(ones), spread(zeros)};
}

std::optional<PartId> short_formula(Forest& forest, std::span<const Var> inputs, const PartialFunction& function,
                                    Budget& budget) {
  return FormulaFinder(forest, inputs, budget).find(function);
}

}  // namespace clausewise
