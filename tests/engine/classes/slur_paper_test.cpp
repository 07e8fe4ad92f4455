// The statements of Balyo, Gurský, Kučera and Vlček, "On Hierarchies over the SLUR Class", and the
// places where they have to be corrected.
#include "support/catch.hpp"
#include "support/definitions.hpp"
#include "support/formulas.hpp"

namespace clausewise::test {
namespace {

constexpr const char* kFormula3 = "x | y | a; x | !y | b; !x | y | c; !x | !y | d;";

bool is_in(const std::string& text, const std::string& name) { return member(text, name).answer.value(); }
bool is_in(const std::string& text, const std::string& hierarchy, int i) {
  return is_in(text, hierarchy + ":" + std::to_string(i));
}

/// Levels 1 to 4, as in "nnyn".
std::string levels(const std::string& text, const std::string& hierarchy) {
  std::string row;
  for (int i = 1; i <= 4; ++i) row += is_in(text, hierarchy, i) ? 'y' : 'n';
  return row;
}

/// The guard with every combination of signs on `count` further variables.
std::string complete(int count, const std::string& guard = "false") {
  std::string text;
  for (int signs = 0; signs < 1 << count; ++signs) {
    text += guard;
    for (int i = 0; i < count; ++i) text += ((signs >> i & 1) != 0 ? " | !z" : " | z") + std::to_string(i);
    text += "\n";
  }
  return text;
}

std::string lemma_11(int i) {
  std::string cycle;
  std::string guard = "false";
  for (int k = 0; k < i; ++k) {
    cycle += "y" + std::to_string(k) + " | !y" + std::to_string((k + 1) % i) + "\n";
    guard += " | y" + std::to_string(k);
  }
  return cycle + complete(2, guard);
}

}  // namespace

TEST_CASE("The hierarchies are not nested") {
  const auto [text, together, star, canon] = GENERATE(table<std::string, std::string, std::string, uint32_t>({
      {kFormula3, "nnyn", "nnyn", 2},
      {lemma_11(2), "nnyy", "nyyy", 3},  // formula (5)
      {complete(2, "a | b | c"), "nyny", "nyny", 2},
      {complete(4), "nnyy", "nnyy", 4},
  }));
  CAPTURE(text);
  CHECK(!is_in(text, "slur"));
  CHECK(levels(text, "slur") == together);
  CHECK(levels(text, "slur-star") == star);
  CHECK(implicates(text).canon_level == canon);
}

TEST_CASE("SLUR is not SLUR(1)") {
  CHECK(!is_in(complete(2), "slur"));
  CHECK(is_in(complete(2), "slur", 1));
}

TEST_CASE("Lemmas 4 and 5 and Theorem 6: CANON(1) is closed under assignments, and lies inside SLUR") {
  int members = 0;
  for_seeds(600, [&](Random& random) {
    const Cnf clauses = random_cnf(random, 5, {1, 2, 3, 3}, 8);
    if (!is_in(dimacs(clauses), "canon", 1)) return;
    ++members;
    const ClauseSet f = clause_set(clauses);
    for (uint32_t lit = 0; lit < 10; ++lit) CHECK(canon_level(assign(f, 1U << lit)) <= 1);
    CHECK(is_satisfiable(f) != has_conflict(unitprop(f)));
    CHECK(in_slur(f));
  });
  CHECK(members > 100);
}

TEST_CASE("Any one of the implicates (4) brings formula (3) into SLUR") {
  CHECK(implicates(kFormula3).implicates.value().size() == 4 + 5);
  for (const char* added : {"x|a|b", "y|a|c", "!y|b|d", "!x|c|d", "a|b|c|d"})
    CHECK(is_in(std::string(kFormula3) + added, "slur"));
  CHECK(member(std::string(kFormula3) + "a|b|c|d", "slur").method == "CANON(1)");
  CHECK(repair(kFormula3, "slur").added.size() == 1);
}

TEST_CASE("Lemma 10: each level of SLUR* has a formula that the one below lacks") {
  for (int i = 1; i <= 4; ++i)
    CHECK((is_in(complete(i + 2), "slur-star", i + 1) && !is_in(complete(i + 2), "slur-star", i)));
}

TEST_CASE("Lemma 11, one level up, and Corollary 12") {
  for (int i = 2; i <= 5; ++i) {
    CHECK((!is_in(lemma_11(i), "slur", i) && is_in(lemma_11(i), "slur", i + 1)));
    CHECK((is_in(lemma_11(i), "slur-star", 2) && is_in(lemma_11(i), "slur-star", i)));
  }
}

TEST_CASE("Lemma 13: copies of formula (3) stay in CANON(2), and leave each level") {
  const std::string twice = std::string(kFormula3) + "u | w | e; u | !w | f; !u | w | g; !u | !w | h";
  CHECK(is_in(twice, "canon", 2));
  CHECK(levels(twice, "slur-star") == "nnnn");
  CHECK((!is_in(twice, "slur-star", 9) && is_in(twice, "slur-star", 10)));
}

TEST_CASE("The catalogue's inclusions hold, and so do the equalities at level 1") {
  std::vector<Inclusion> inclusions = classify("a").inclusions;
  REQUIRE(!inclusions.empty());
  inclusions.insert(inclusions.end(),
                    {{"slur", "uc:1"}, {"uc:1", "slur"}, {"slur:1", "slur-star:1"}, {"slur-star:1", "slur:1"}});
  for_seeds(200, [&](Random& random) {
    const std::string text = dimacs(random.coin() ? random_trap(random, 7) : random_cnf(random, 6, {2, 2, 3}, 8));
    std::map<std::string, bool> answers;
    for (const MemberResult& entry : classify(text).classes) answers[entry.class_name] = entry.answer.value();
    for (const auto& [smaller, larger] : inclusions) CHECK((!answers.at(smaller) || answers.at(larger)));
  });
}

}  // namespace clausewise::test
