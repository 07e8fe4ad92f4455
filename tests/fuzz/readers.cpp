// A libFuzzer target for the readers. The first byte picks one: a syntax, or a typed model or table.
// Whatever reads has to be written and read back as the same clauses.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "api/clausewise.hpp"

namespace {

using namespace clausewise;

void require(bool holds) {
  if (!holds) std::abort();
}

void try_syntax(const std::string& text, const char* syntax) {
  const Options options{.syntax = syntax, .timeout = 0.2, .steps = 10, .limit = 10};
  const Description description = describe(text, options);
  if (description.variable_count > 1000) return;
  const std::optional<bool> answer = solve(text, options).answer;
  for (const char* format : {"dimacs", "formula", "latex"}) {
    if (description.domain) return;
    const std::string written = convert(text, format, options).text;
    try {
      const std::optional<bool> again = solve(written, {.timeout = 0.2, .steps = 0}).answer;
      require(!answer || !again || answer == again);
    } catch (const Error&) {
      std::abort();
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  constexpr std::array kSyntaxes{"auto", "dimacs", "formula", "limboole"};
  if (size == 0) return 0;
  const std::string text(data + 1, data + size);
  try {
    if (const size_t reader = data[0] % 6; reader < kSyntaxes.size()) {
      try_syntax(text, kSyntaxes[reader]);
    } else if (reader == 4) {
      study("forall a exists y forall b exists z: (y <-> a) & (z | b)", "check-model", {.input = text});
    } else {
      study("domain 0 1 2\nrelation r = {(0, 1), (1, 2)}", "operation", {.timeout = 0.2, .input = text});
    }
  } catch (const Error& error) {
    require(error.location().from <= error.location().to);
  }
  return 0;
}
