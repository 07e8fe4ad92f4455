#include "api/json.hpp"

#include <limits>

#include "support/catch.hpp"
#include "support/formulas.hpp"

namespace clausewise::test {

TEST_CASE("JSON has every number exactly, and commas only between values") {
  using Limits = std::numeric_limits<int>;
  ModelsResult result;
  result.step_count = std::numeric_limits<uint32_t>::max();
  result.models = {{}, {0, 9, -10, 999'999'999, 1'000'000'000, Limits::max(), Limits::min()}};
  CHECK(to_json(result) == R"({"answer":null,"summary":"","checked":false,"warnings":[],"notes":[],"clauses":[],)"
                           R"("steps":[],"stepCount":4294967295,"count":2,"complete":false,)"
                           R"("models":[[],[0,9,-10,999999999,1000000000,2147483647,-2147483648]]})");
}

TEST_CASE("JSON keeps text as text") {
  const DecodedFile file{"\"\\\n∀\xFF", ""};
  CHECK(to_json(file) == "{\"text\":\"\\\"\\\\\\n∀\uFFFD\",\"encoding\":\"\"}");
  CHECK(contains(to_json(file, Characters::Ascii), "\\u2200\\ufffd"));
  CHECK(contains(to_json(DecodedFile{"a¬b₁𝜑\U0010FFFFz", ""}, Characters::Ascii),
                 R"("a\u00acb\u2081\ud835\udf11\udbff\udfffz")"));
}

TEST_CASE("JSON has all of a long list of numbers") {
  ModelsResult result;
  result.models = {Literals(1000, std::numeric_limits<int>::min())};
  std::string expected = "[[-2147483648";
  for (int i = 1; i < 1000; ++i) expected += ",-2147483648";
  CHECK(contains(to_json(result), expected + "]]"));
}

}  // namespace clausewise::test
