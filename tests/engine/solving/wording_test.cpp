#include <algorithm>

#include "explain/brevity.hpp"
#include "support/catch.hpp"
#include "support/formulas.hpp"
#include "support/verdicts.hpp"

namespace clausewise::test {
namespace {

std::vector<std::string> statements_of(const Verdict& result) {
  std::vector<std::string> statements;
  statements.reserve(result.steps.size());
  for (const Step& step : result.steps) statements.push_back(step.statement);
  return statements;
}

SolveResult expand(const std::string& text) { return solve(text, {.solver = "quantified-horn-expansion"}); }

}  // namespace

TEST_CASE("Horn expansion shows the copies for each play, the marking and the strategy") {
  const SolveResult result = expand("forall a b exists y z: a -> y; y & b -> z");
  CHECK(is_checked(result));
  CHECK(statements_of(result) == std::vector<std::string>{"y⁽¹¹⁾", "¬y⁽¹¹⁾ ∨ z⁽¹¹⁾", "¬y⁽⁰¹⁾ ∨ z⁽⁰¹⁾", "y⁽¹⁰⁾",
                                                          "y⁽¹¹⁾ = 1", "y⁽¹⁰⁾ = 1", "z⁽¹¹⁾ = 1", "y = a", "z = a ∧ b"});
  CHECK(contains(result.steps[2].heading, "only a is 0"));
  CHECK(result.steps[6].premises == std::vector<uint32_t>{2, 5});
}

TEST_CASE("The steps of Horn expansion cover the whole expansion, and end in its conflict or its strategy") {
  uint32_t refuted = 0;
  for_seeds(100, [&](Random& random) {
    const std::string text = dimacs(random_quantified_horn(random, 6, 8));
    const SolveResult result = expand(text);
    const auto is_copy = [](const Step& step) {
      return step.effect.empty() && step.premises.empty() && !step.clauses.empty();
    };
    CHECK(std::count_if(result.steps.begin(), result.steps.end(), is_copy) == cnf(eliminate(text).dimacs).size());
    for (const Step& step : result.steps) {
      for (const uint32_t premise : step.premises) CHECK((premise >= 1 && premise < step.number));
    }
    const auto is_false_copy = [](const Step& step) {
      return step.statement == "⊥" && step.effect.empty() && !step.premises.empty();
    };
    CHECK(std::count_if(result.steps.begin(), result.steps.end(), is_false_copy) == (result.answer == true ? 0 : 1));
    refuted += result.answer == false ? 1 : 0;
  });
  CHECK((refuted > 10 && refuted < 90));
}

TEST_CASE("A summary stays a headline, with many variables and long names") {
  for_seeds(20, [](Random& random) {
    const Cnf clauses = random_cnf(random, 8, {2, 3, 6}, 14);
    std::string text = "true\n";
    for (ClauseId id = 0; id < clauses.size(); ++id) {
      for (const Lit lit : clauses[id])
        text +=
            std::string(lit.is_positive() ? "" : "!") + "long_variable" + std::to_string(lit.var().number()) + " | ";
      text += "false\n";
    }
    std::vector<std::string> summaries{solve(text).summary, solve(text, {.valid = true}).summary,
                                       solve(text + "|= false").summary, solve(text, {.solver = "slur"}).summary};
    for (const char* name :
         {"horn", "2cnf", "renamable-horn", "q-horn", "affine", "balanced", "slur", "pc", "slur:1", "canon:0"})
      summaries.push_back(member(text, name).summary);
    for (const std::string& summary : summaries) {
      CAPTURE(summary);
      CHECK(character_count(summary) <= 110);
    }
  });
}

TEST_CASE("What a long finding leaves out is in a note") {
  const std::string guards = "the_first_guard | the_second_guard | the_third_guard";
  const MemberResult result = member(guards + " | (x xor y)\n" + guards + " | (x <-> y)", "slur");
  CHECK(contains(result.summary, "3 variables"));
  CHECK(contains(result.notes.at(0), "the_second_guard = 0"));
}

TEST_CASE("No summary counts to zero") {
  const std::string text = GENERATE("", "true", "false", "a | !a", "forall x: x | !x");
  for (const std::string& summary :
       {member(text, "affine").summary, implicates(text).summary, truth_table(text).summary, eliminate(text).summary,
        eliminate(text, {.method = "all"}).summary}) {
    CAPTURE(summary);
    CHECK(!contains(summary, " 0 "));
  }
}

}  // namespace clausewise::test
