// Models that a reader types. One side is the engine's; the other is the papers' definitions, on truth tables.
#include "support/catch.hpp"
#include "support/definitions.hpp"
#include "support/formulas.hpp"

namespace clausewise::test {
namespace {

constexpr uint32_t kOwnVariables = 6;
constexpr uint32_t kOwnRows = 1U << kOwnVariables;

StudyResult study_own(const std::string& text, const std::string& name, const std::string& functions) {
  return study(text, name, {.input = functions});
}

/// A row has one bit for each variable. Those of the existentials count for nothing.
struct OwnFunctions {
  const Formula& game;
  std::map<Var, std::function<bool(uint32_t)>> of = {};

  bool wins(uint32_t row) const {
    std::vector<Lit> values;
    for (const Var var : game.matrix.variables())
      values.emplace_back(var, of.contains(var) ? of.at(var)(row) : (row >> var.index() & 1U) != 0);
    return assign(clause_set(game.matrix), bits(values)).empty();
  }

  /// As a disjunction of the rows on which it is 1.
  std::string typed(bool sees_free) const {
    std::string text = "% mine\n";
    for (const auto& [var, function] : of) {
      const uint32_t seen = seen_by(var, sees_free);
      text += "x" + std::to_string(var.number()) + " = 0";
      for (uint32_t row = 0; row < kOwnRows; ++row) {
        if ((row & ~seen) != 0 || !function(row)) continue;
        text += " | 1";
        for (uint32_t i = 0; i < kOwnVariables; ++i) {
          if ((seen >> i & 1U) != 0) text += ((row >> i & 1U) != 0 ? " & x" : " & !x") + std::to_string(i + 1);
        }
      }
      text += '\n';
    }
    return text;
  }

  uint32_t seen_by(Var own, bool sees_free) const {
    uint32_t seen = 0;
    for (const Var var : game.matrix.variables()) {
      const bool is_argument = game.prefix.is_universal(var) || (sees_free && game.prefix.is_free(var));
      if (is_argument && game.prefix.precedes(var, own)) seen |= 1U << var.index();
    }
    return seen;
  }
};

Formula small_game(Random& random) {
  if (random.coin()) return random_quantified_horn(random, kOwnVariables, 3);
  Prefix prefix = random_prefix(random, kOwnVariables);
  return {std::move(prefix), random_cnf(random, kOwnVariables, {2, 3}, 3)};
}

OwnFunctions random_functions(Random& random, const Formula& game, bool sees_free) {
  OwnFunctions functions{game};
  for (const Var var : game.matrix.variables()) {
    if (game.prefix.is_universal(var) || (sees_free && game.prefix.is_free(var))) continue;
    const bool mostly = random.coin();
    std::vector<bool> table;
    for (uint32_t row = 0; row < kOwnRows; ++row) table.push_back(mostly != (random.below(4) == 0));
    functions.of[var] = [table, seen = functions.seen_by(var, sees_free)](uint32_t row) { return table[row & seen]; };
  }
  return functions;
}

bool on_all_rows(const std::function<bool(uint32_t)>& holds) {
  for (uint32_t row = 0; row < kOwnRows; ++row) {
    if (!holds(row)) return false;
  }
  return true;
}

/// With 1 for each variable that is not listed.
uint32_t row_of(const Literals& numbers) {
  uint32_t row = kOwnRows - 1;
  for (const int number : numbers) row &= number < 0 ? ~(1U << (-number - 1)) : row;
  return row;
}

uint32_t only_zero(Var var) { return row_of({-var.number()}); }

/// The cells are conjunctions of literals over x₁ to x₆, or constants.
bool cell_value(const std::string& cell, uint32_t row) {
  const std::array<std::string, kOwnVariables> names{"x₁", "x₂", "x₃", "x₄", "x₅", "x₆"};
  bool value = cell != "0";
  for (uint32_t i = 0; i < kOwnVariables; ++i)
    value = value && (!contains(cell, names[i]) || contains(cell, "¬" + names[i]) != ((row >> i & 1U) != 0));
  return value;
}

std::vector<Var> own_existentials(const Formula& game) {
  std::vector<Var> order = game.prefix.order_of_play(kOwnVariables);
  std::erase_if(order, [&](Var var) { return game.prefix.is_universal(var); });
  return order;
}

}  // namespace

TEST_CASE("A typed equivalence model is judged by Definitions 16 and 17") {
  std::map<std::pair<bool, bool>, int> seen;
  for_seeds(400, [&](Random& random) {
    const Formula game = small_game(random);
    if (game.prefix.empty()) return;
    const OwnFunctions functions = random_functions(random, game, true);
    const auto is_true_at = [&](uint32_t row) {
      std::vector<Lit> free;
      for (const Var var : game.matrix.variables()) {
        if (game.prefix.is_free(var)) free.emplace_back(var, (row >> var.index() & 1U) != 0);
      }
      return is_true(game, bits(free));
    };
    bool is_monotone = true;
    for (const auto& entry : functions.of) {
      for (uint32_t i = 0; i < kOwnVariables; ++i)
        is_monotone &= on_all_rows([&](uint32_t row) { return !entry.second(row) || entry.second(row | 1U << i); });
    }
    CAPTURE(dimacs(game), functions.typed(true));
    const StudyResult result = study_own(dimacs(game), "equivalence-model", functions.typed(true));
    REQUIRE(result.answer == on_all_rows([&](uint32_t row) { return functions.wins(row) || !is_true_at(row); }));
    CHECK(result.checked);
    CHECK(result.is_monotone == is_monotone);
    ++seen[{*result.answer, is_monotone}];
    if (*result.answer) return;
    const uint32_t row = row_of(result.free_values.value()) & row_of(result.counterexample.value());
    CHECK(is_true_at(row));
    CHECK_FALSE(functions.wins(row));
  });
  for (const auto& [kind, count] : seen) CHECK(count > 10);
  CHECK(seen.size() == 4);
}

TEST_CASE("A typed partial model is judged by Definition 4 and completed by Definition 5") {
  std::set<std::pair<bool, bool>> seen;
  for_seeds(600, [&](Random& random) {
    const Formula game = small_game(random);
    if (game.prefix.empty()) return;
    const OwnFunctions partial = random_functions(random, game, false);
    const std::vector<Var> universals = game.prefix.universals();
    bool is_partial_model = partial.wins(kOwnRows - 1);
    for (const Var x : universals) is_partial_model &= partial.wins(only_zero(x));
    OwnFunctions total{game};
    for (const auto& entry : partial.of) {
      total.of[entry.first] = [&, f = entry.second](uint32_t row) {
        const auto bracket = [&](Var x) { return (row >> x.index() & 1U) != 0 || f(only_zero(x)); };
        return std::all_of(universals.begin(), universals.end(), bracket) && f(kOwnRows - 1);
      };
    }
    CAPTURE(dimacs(game), partial.typed(false));
    const StudyResult result = study_own(dimacs(game), "partial-model", partial.typed(false));
    REQUIRE(result.is_partial_model == is_partial_model);
    REQUIRE(result.answer == (is_partial_model && on_all_rows([&](uint32_t row) { return total.wins(row); })));
    CHECK(result.checked);
    seen.emplace(is_partial_model, *result.answer);
    if (!*result.answer) CHECK_FALSE((is_partial_model ? total : partial).wins(row_of(result.counterexample.value())));
    const std::vector<Var> existentials = own_existentials(game);
    for (size_t i = 0; is_partial_model && i < existentials.size(); ++i) {
      const std::string& cell = result.tables.at(1).rows.at(i).at(2);
      CHECK(on_all_rows([&](uint32_t row) { return cell_value(cell, row) == total.of[existentials[i]](row); }));
    }
  });
  CHECK(seen.size() == 3);
}

TEST_CASE("A typed strategy goes through d and r as Chen and Dalmau define them") {
  for_seeds(400, [&](Random& random) {
    const Formula game = small_game(random);
    const std::vector<Var> universals = game.prefix.universals();
    if (universals.empty()) return;
    const OwnFunctions sigma = random_functions(random, game, false);
    CAPTURE(dimacs(game), sigma.typed(false));
    const StudyResult result = study_own(dimacs(game), "canonical-model", sigma.typed(false));
    const std::vector<Var> existentials = own_existentials(game);
    const auto check_stage = [&](size_t stage, const OwnFunctions& functions, uint32_t ones) {
      const std::vector<std::string>& cells = result.tables.at(0).rows.at(stage);
      for (size_t i = 0; stage > 0 && i < existentials.size(); ++i) {
        const auto& function = functions.of.at(existentials[i]);
        CHECK(on_all_rows([&](uint32_t row) { return cell_value(cells.at(i + 1), row) == function(row | ones); }));
      }
      const bool is_model = on_all_rows([&](uint32_t row) { return functions.wins(row | ones); });
      CHECK(cells.back().starts_with(is_model ? "a model of" : "loses to"));
      return is_model;
    };
    OwnFunctions rebuilt{game};
    for (const auto& entry : sigma.of) {
      rebuilt.of[entry.first] = [&, f = entry.second](uint32_t row) {
        return std::all_of(universals.begin(), universals.end(), [&](Var y) { return f(row | only_zero(y)); });
      };
    }
    for (size_t k = 0; k < universals.size(); ++k) check_stage(k + 1, sigma, only_zero(universals[k]));
    const bool is_model = check_stage(0, sigma, 0);
    const bool stays_one = check_stage(universals.size() + 1, rebuilt, 0);
    CHECK(result.answer == (is_model && stays_one));
    CHECK(result.checked);
  });
}

TEST_CASE("The papers' examples work as they are printed") {
  const std::string no_model = "Φ = ∀x1∀x2∃y (x1 ∨ y)∧ (x2 ∨ ȳ)";
  for (const char* typed : {"M = (fy) with fy(x1, x2) = x̄1 ∨ x2", "M = (f_y)\nf_y(x₁, …, x₂) := ¬x₁ % or else\n  ∨ x₂.",
                            "$f_{y}(x_1, x_{2}) = \\bar{x}_1 \\vee x_2$,"}) {
    CAPTURE(typed);
    const StudyResult result = study_own(no_model, "partial-model", typed);
    CHECK(result.summary == "A Z≤1-partial model, but its completion is no model: it loses to x1 = 0 and x2 = 0.");
    CHECK(result.tables.at(1).rows.at(0) == std::vector<std::string>{"y", "(x1 ∨ 1) ∧ (x2 ∨ 0) ∧ 1", "x2"});
    CHECK(contains(result.notes.at(1), "only for Horn clauses, and x1 ∨ y is not one"));
  }
  const std::string with_z = "Φ(z) = ∀x∃y (x ∨ y) ∧ (¬x ∨ ¬y) ∧ (¬y ∨ z)";
  CHECK(study_own(with_z, "equivalence-model", "y = ¬x").summary ==
        "It is an equivalence model, though not a monotone one.");
  CHECK(study_own(with_z, "equivalence-model", "fy(z) = z").summary ==
        "Not an equivalence model: for z = 1 the formula is true, but your functions lose to x = 1.");
  CHECK(study_own("∀y₁∃x₁∀y₂∃x₂: y₁ → x₁; x₁ ∧ y₂ → x₂", "canonical-model",
                  "σ₁(y₁) = y₁; \\sigma_2(y_1, y_2) = y_1 ∨ y_2")
            .tables.at(0)
            .rows.back() == std::vector<std::string>{"r(d(Σ))", "y₁", "1", "a model of Φ"});
}

TEST_CASE("Monotone is about the function, and a fall is put into words") {
  const std::string text = "∀x ∃y: z ∧ w → y";
  CHECK(study_own(text, "equivalence-model", "y = z | (!z & w)").is_monotone == true);
  CHECK(study_own(text, "equivalence-model", "y = z | !x").notes.at(2) ==
        "The function for y is not monotone: with z = 0, it falls from 1 to 0 when x rises from 0 to 1.");
}

TEST_CASE("Outside Horn, an equivalence model is tested beyond the plays with at most one 0") {
  std::string prefix = "forall";
  std::string clause = "z";
  for (int i = 0; i < 40; ++i) {
    prefix += " x" + std::to_string(i);
    clause += " | x" + std::to_string(i);
  }
  const std::string text = prefix + " exists y: (" + clause + " | y) & (!y | z) & (y | !z)";
  CHECK(study_own(text, "equivalence-model", "y = 1").checked);
  CHECK(study_own(text, "equivalence-model", "y = 1").answer == true);
  CHECK(study_own(text, "equivalence-model", "y = x7").free_values == Literals{42});
}

TEST_CASE("Faults in typed functions get an answer or a position") {
  const std::string text = "∀a ∃y ∀b ∃v: a ∧ z → y; y ∧ b → v";
  for (const std::string name : {"partial-model", "canonical-model", "equivalence-model"}) {
    CAPTURE(name);
    const std::string start = name == "equivalence-model" ? "\n" : "z = 1\n";
    const auto error = [&](const std::string& typed) {
      return error_of([&] { study_own(text, name, start + typed); });
    };
    CHECK(error("y = a\nv = a & oops") == "3:9: The formula has no variable “oops”.");
    CHECK(error("y = a; fy = 1").starts_with("2:8: “y” already has a function"));
    CHECK(error("y = a").starts_with("2:6: v has no function"));
    CHECK(error("fy(0) = 1").starts_with("2:4: List variables"));
    CHECK(error("σ₉ = 1").starts_with("2:1: The formula has no variable"));
    for (const char* typed : {"y = b; v = 1", "fy(a, b) = a; v = 1"})
      CHECK(study_own(text, name, start + typed).summary.ends_with("y may not look at b, which is chosen after it."));
    CHECK(study_own(text, name, start + "y = 1; v = y").answer == false);
  }
  CHECK(error_of([&] { study_own(text, "equivalence-model", "z = 1"); }).starts_with("1:1: “z” is free"));
  CHECK(study_own("∃fy ∃y ∃M: fy ∧ ¬y ∧ M", "check-model", "fy = 1; y = 0; M = (1)").answer == true);
}

TEST_CASE("A study's own model, and the example in its prompt, read back") {
  std::vector<std::string> texts{"∀x_{1,1} ∀x_{1,2} ∃y_{1,1}: x_{1,1} ∧ z[1] → y_{1,1}; x_{1,2} → y_{1,1}",
                                 "#a #b ?y ((a -> y) & (b & z -> y))"};
  for_seeds(60, [&](Random& random) { texts.push_back(dimacs(random_quantified_horn(random, 6, 6))); });
  int models = 0;
  for (const std::string& text : texts) {
    for (const StudyStatus& status : classify(text, {.quick = true}).studies) {
      if (!status.has_optional_input || !status.applies) continue;
      CAPTURE(text, status.prompt);
      const std::string example = status.prompt.substr(status.prompt.find("such as ") + 8);
      const std::string own = study(text, status.name).as_input;
      if (own.empty()) continue;
      ++models;
      CHECK(study_own(text, status.name, own).answer == true);
      CHECK(study_own(text, status.name, own.substr(0, own.rfind('\n') + 1) + example).checked);
    }
  }
  CHECK(models > 60);
}

TEST_CASE("An input is an error for just those studies that have no prompt") {
  const std::string text = "∀a ∃y: a ∧ z → y";
  for (const StudyStatus& status : classify(text, {.quick = true}).studies) {
    const std::string error = error_of([&] { study_own(text, status.name, "y = a"); });
    CHECK(contains(error, "takes no input. Those that take one are check-model, partial-model") ==
          status.prompt.empty());
    if (status.prompt.empty() || status.has_optional_input)
      CHECK(study_own(text, status.name, " \n").summary == study(text, status.name).summary);
  }
}

TEST_CASE("Without universals, the prompt asks for values") {
  for (const StudyStatus& status : classify("rain | wet", {.quick = true}).studies) {
    if (status.name == "check-model") CHECK(status.prompt == "One value, 0 or 1, on each line, such as rain = 1");
  }
  CHECK(contains(error_of([] { study_own("rain | wet", "check-model", "rain = 1"); }), "wet has no value"));
}

}  // namespace clausewise::test
