// The least model Υ, taken apart by d and put together by r.
#include "certify/circuits.hpp"
#include "studies/table.hpp"
#include "studies/table_strategies.hpp"
#include "syntax/formula_writer.hpp"

namespace clausewise {

void study_canonical_model(Problem& problem, StudyResult& result) {
  const std::optional<TableStrategy> bsz = bsz_tables(problem, result);
  if (!bsz) return;
  const TableStrategy canonical = find_table_model(problem.formula(), problem.budget()).value();
  const std::vector<Var> universals = problem.formula().prefix.universals();
  std::vector<std::string> names;
  for (const Var var : problem.matrix().variables()) names.push_back(problem.notation().name(var));
  const FormulaWriter writer(names, Dress::Mathematics);

  ResultTable restricted{"The formulas with one universal", "Every other universal is set to 1.", {"", "formula"}, {}};
  std::vector<std::string> columns{"Υ"};
  std::vector<TableStrategy> parts;
  for (uint32_t k = 0; k < universals.size(); ++k) {
    const Formula one = restrict_to_universal(problem.formula(), k);
    restricted.rows.push_back(
        {"Φ[" + names[universals[k].index()] + "]", writer.prefix(one.prefix) + writer.matrix(one.matrix)});
    columns.push_back("d(Υ) for " + names[universals[k].index()]);
    parts.push_back(deconstruct(canonical, k));
  }
  const TableStrategy rebuilt = reconstruct(parts);
  const CircuitStrategy circuit = as_circuit(problem.formula(), canonical);
  const Trial trial = try_all_plays(problem.formula(), circuit, problem.budget());
  require_checked(rebuilt == *bsz && !trial.beating_play);
  mark_checked(result,
               trial.ruling.and_also(check::Judge::least_strategy(problem.formula(), circuit, problem.budget())));
  parts.insert(parts.begin(), canonical);
  parts.insert(parts.end(), {rebuilt, *bsz});
  columns.insert(columns.end(), {"r(d(Υ))", "BSZ"});
  result.tables = {side_by_side(problem, "From Υ to the BSZ model", columns, parts), std::move(restricted)};
  result.tables[0].note =
      "Υ is the canonical model. The map d takes it apart into one strategy for each formula below, and r joins those "
      "by ∧. By Chen and Dalmau’s Theorem 6, that gives the BSZ model.";
  result.answer = true;
  result.summary =
      canonical == *bsz
          ? "Here the canonical model is the same strategy as the BSZ model."
          : "The canonical model differs from the BSZ model, but turns into it when taken apart and rebuilt.";
}

}  // namespace clausewise
