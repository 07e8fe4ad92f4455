// What the exercises say, what they keep to themselves, and what they refuse.
#include "api/json.hpp"
#include "support/exercises.hpp"
#include "support/formulas.hpp"

namespace clausewise::test {
namespace {

const std::string kRules = "rain\nrain & cold -> ice\nrain -> wet\nice -> false";
const std::string kFourLines = "a | b\n!a | b\na | !b\n!a | !b";

std::string said(const Student& student, const std::string& steps) { return student.attempt(steps).summary; }
std::string refusal(const Student& student, const std::string& steps = "") {
  return error_of([&] { student.attempt(steps); });
}

ExerciseResult ordered(const std::string& order, const std::string& kind, uint32_t seed, const std::string& goal = "") {
  return exercise(order, kind, {.seed = seed, .method = "generate", .goal = goal});
}

}  // namespace

TEST_CASE("a wrong step of an exercise is told why") {
  const Student marking{kRules, "marking"};
  CHECK(said(marking, "rain; ice") == "Not quite: nothing forces ice now. rain ∧ cold → ice still waits for cold.");
  CHECK(marking.attempt("rain; ice").clauses.at(0).location.line == 2);
  CHECK(contains(said(marking, "cold"), "no rule has cold right of its arrow"));
  CHECK(contains(said(marking, "rain; end satisfiable"), "the rule rain → wet is false"));
  CHECK(contains(said(marking, "end unsatisfiable"), "ice → ⊥ still waits for ice"));
  CHECK(contains(said({kFourLines, "resolution"}, "1 4"), "b ∨ ¬b is left"));
  CHECK(contains(said({"a | b; a | c", "resolution"}, "2, 1"), "clauses 1 and 2 do not clash"));
  CHECK(contains(said({"a -> b", "cycle"}, "b; a"), "gives a → b, which points the other way"));
  CHECK(contains(said({"a -> b", "cycle"}, "a; ¬b"), "needs the clause ¬a ∨ ¬b"));
  CHECK(contains(said({"a -> b", "trap"}, "a; end trap"), "still a model, with a = 1 and b = 1"));
  CHECK(said({"rain -> wet", "formalise", "If it rains, it is wet."}, "rain <-> wet") ==
        "Not quite: when rain = 0 and wet = 1, the sentence is true, but your formula is false.");
  CHECK(contains(said({"é -> b & c", "rewrite"}, "¬é ∨ (b ∧ c)"), "b ∧ c)”. This ∧ stands inside an ∨."));
  CHECK(Student{"a -> b", "rewrite"}.attempt("!!(!b -> !a)").steps.back().statement == "¬¬(¬b → ¬a)");
  CHECK(contains(said({"a -> b & c", "rewrite", "horn"}, "(!a | b) & (!a | c | b) & (!a | c)"),
                 "These are clauses, but"));
}

TEST_CASE("an exercise stops at a wrong step, and passes over an idle one") {
  const Student marking{kRules, "marking"};
  CHECK(marking.attempt("rain; ice; wet").work == std::vector<std::string>{"rain"});
  CHECK(marking.attempt("rain\nrain; wet;").work == std::vector<std::string>{"rain", "wet"});
  CHECK(marking.attempt("rain; rain; wet").fault.empty());
}

TEST_CASE("a step of an exercise that cannot be read is an error with its position") {
  CHECK(refusal({kRules, "marking"}, "rain; snow").starts_with("1:7: The formula has no literal “snow”"));
  CHECK(refusal({kRules, "marking"}, "rain\n!wet").starts_with("2:1: Only variables are marked"));
  CHECK(refusal({kRules, "marking"}, "end well").starts_with("1:1: To declare the end, write “end satisfiable” or"));
  CHECK(refusal({"a", "marking"}, "a; end satisfiable; a").starts_with("1:21: The exercise is finished"));
  CHECK(refusal({kFourLines, "resolution"}, "1 2; 5 6").starts_with("1:6: There is no clause “6”"));
  CHECK(refusal({kFourLines, "resolution"}, "1 99999999999999999999").starts_with("1:1: There is no clause"));
  CHECK(refusal({kFourLines, "resolution"}, "1 2 3").starts_with("1:1: Write each step as"));
  CHECK(refusal({kFourLines, "cycle"}, repeated("a;", 501)).starts_with("1:1001: An exercise has at most 500 steps"));
  CHECK(refusal({"a -> b", "rewrite"}, "¬b → ¬a;; ¬a ∨ c")
            .starts_with("1:16: There is no variable “c”. Use only a and b."));
  CHECK(refusal({"a -> b", "rewrite"}, "¬b → ¬a;; (¬a ∨ b").starts_with("1:11: "));
  CHECK(refusal({"a -> b", "rewrite"}, "a |= b").starts_with("1:1: Write one formula"));
}

TEST_CASE("an exercise that does not suit the formula says why") {
  CHECK(refusal({"a\nb | c", "marking"}).starts_with("2:1: This exercise needs Horn clauses"));
  CHECK(refusal({"a | b | c", "cycle"}).starts_with("1:1: This exercise needs clauses with at most two literals"));
  CHECK(contains(refusal({"forall x: x | y", "trap"}), "without universal quantifiers"));
  CHECK(contains(refusal({"false", "resolution"}), "has the empty clause already"));
  CHECK(contains(refusal({"p cnf 5000000 1\n1 0", "resolution"}), "at most 100 clauses and as many variables"));
  CHECK(contains(refusal({"a |= b", "rewrite"}), "not a question"));
  CHECK(contains(refusal({"a", "rewrite", "balanced"}), "There is no goal “balanced”"));
  CHECK(contains(refusal({"a", "formalise", " "}), "sentence"));
  CHECK(contains(refusal({"a", "sudoku"}), "There are marking, resolution, cycle, trap, rewrite and formalise."));
}

TEST_CASE("the steps that an exercise offers and hints at read back, whatever the names") {
  for (const std::string text :
       {"end & (end -> x_1) & (x_1 -> x1)", "x_{i,j} & (x_{i,j} -> \\alpha')", "p cnf 2 2\n1 0\n-1 2 0"}) {
    INFO(text);
    for (const OfferedStep& offer : exercise(text, "cycle").offered) {
      if (offer.literal != 0) CHECK(Student{text, "cycle"}.attempt(offer.step).chosen == Literals{offer.literal});
    }
    CHECK(Student{text, "marking"}.follow_hints().checked);
    CHECK(Student{text, "rewrite", "dnf"}.follow_hints().checked);
  }
  const Options limboole{.syntax = "limboole", .hint = true};
  Options next = limboole;
  next.input = exercise("1 -> (true & a-b)", "rewrite", limboole).hint.value().step;
  CHECK(exercise("1 -> (true & a-b)", "rewrite", next).work.size() == 1);
}

TEST_CASE("the exercise formalise never quotes the lecturer's formula") {
  const Student student{"% secret\nwet <-> (T xor rain)", "formalise", "A sentence."};
  REQUIRE(!describe(student.text).warnings.empty());
  for (const std::string step : {"", "wet", "rain & T"}) {
    const ExerciseResult result = student.attempt(step, true);
    for (const std::string part : {"secret", "xor", "⊕", "<->", "↔", "∨"}) CHECK(!contains(to_json(result), part));
    CHECK(result.warnings.empty());
    CHECK(result.hint.value().step.empty());
    CHECK(result.offered.at(0).label == "rain");
  }
  CHECK(Student{"rain -> wet", "formalise", "…"}.attempt("", true).hint.value().text ==
        "The sentence is false exactly when rain = 1 and wet = 0.");
}

TEST_CASE("a generated exercise suits its kind, follows its seed, and has work in it") {
  for (const std::string kind : {"marking", "resolution", "cycle", "trap", "rewrite"}) {
    std::set<std::string> texts;
    for (uint32_t seed = 1; seed <= 4; ++seed) {
      Student student{ordered("auto", kind, seed).formula, kind};
      INFO(kind << " " << seed << "\n" << student.text);
      texts.insert(student.text);
      const ExerciseResult solved = student.follow_hints();
      CHECK(solved.checked);
      CHECK(solved.work.size() >= (kind == "rewrite" ? 1 : 2));
    }
    CHECK(texts.size() >= 3);
    CHECK(texts.contains(ordered("auto", kind, 1).formula));
  }
  const std::string wanted = ordered("unsatisfiable, not-2cnf 4", "marking", 5).formula;
  CHECK(solve(wanted).answer == false);
  CHECK(member(wanted, "2cnf").answer == false);
  CHECK(describe(wanted).variable_count <= 4);
  CHECK(Student{ordered("auto", "rewrite", 2, "horn").formula, "rewrite", "horn"}.follow_hints().checked);
  CHECK(solve(ordered("satisfiable", "cycle", 1).formula).answer == true);
  CHECK(describe(ordered("2", "resolution", 1).formula).variable_count == 2);
  CHECK(contains(error_of([] { ordered("auto", "formalise", 1); }), "needs a sentence"));
  CHECK(contains(error_of([] { ordered("hron", "marking", 1); }), "hron"));
  CHECK(error_of([] { ordered("horn not-slur", "trap", 1); }) != "no error");
}

TEST_CASE("For a class, a clause may be written as a rule") {
  const Student horn{"!(p & q & !r) & (!r | !s)", "rewrite", "horn"};
  CHECK(horn.attempt("(p & q -> r) & !(r & s)").state == "done");
  CHECK(horn.attempt("(p & q -> r) & !(r & s)").checked);
  CHECK(horn.attempt("(p -> (q -> r)) & !(r & s)").state == "open");
  CHECK(Student{"a | b", "rewrite", "horn"}.attempt("!a -> b").state == "open");
  CHECK(Student{"!a | b", "rewrite", "cnf"}.attempt("a -> b").state == "open");
}

TEST_CASE("With the goal “valid”, it is the negation that is resolved") {
  const Student student{"(p -> q) & p -> q", "resolution", "valid"};
  CHECK(student.attempt("").board.size() == 3);
  std::string work;
  for (int step = 0; step < 2; ++step) work += student.attempt(work, true).hint.value().step + ";";
  CHECK((student.attempt(work).state == "done" && student.attempt(work).checked));
  CHECK(contains(said({"p | q", "resolution", "valid"}, "end satisfiable"), "not valid"));
}

TEST_CASE("A description names the exercises that suit the formula") {
  using Names = std::vector<std::string>;
  const auto offered = [](const std::string& text) { return describe(text).exercises; };
  CHECK(offered("a; a -> b") == Names{"marking", "resolution", "cycle", "trap", "rewrite", "formalise"});
  CHECK(offered("a | b | c") == Names{"resolution", "trap", "rewrite", "formalise"});
  CHECK(offered("a | b |= c") == Names{"resolution", "cycle", "trap"});
  CHECK(offered("a | !a") == Names{"rewrite", "formalise"});
  CHECK(offered("all i in 1..100: x[i]") == Names{"marking", "resolution", "cycle", "trap"});
  CHECK(offered("all i in 1..101: x[i]").empty());
  CHECK(offered("forall x exists y: x -> y").empty());
  CHECK(offered("relation r = {(0, 1)}\nexists x y: r(x, y)").empty());
}

}  // namespace clausewise::test
