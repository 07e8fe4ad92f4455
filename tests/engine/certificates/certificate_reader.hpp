// An ASCII AIGER file, read with no code of the engine's.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "support/catch.hpp"

namespace clausewise::test {

struct AigerCircuit {
  explicit AigerCircuit(const std::string& text) {
    std::istringstream in(text);
    std::string format;
    std::array<uint32_t, 4> counts{};
    in >> format >> largest >> counts[0] >> counts[1] >> counts[2] >> counts[3];
    REQUIRE((format == "aag" && counts[1] == 0));
    inputs.resize(counts[0]);
    outputs.resize(counts[2]);
    gates.resize(counts[3]);
    for (uint32_t& literal : inputs) in >> literal;
    for (uint32_t& literal : outputs) in >> literal;
    for (auto& [own, a, b] : gates) in >> own >> a >> b;
    REQUIRE(in.good());
  }

  /// Of all literals, where input k is bit k. Throws if a variable is defined twice, or read before it is defined.
  std::map<uint32_t, bool> values(uint32_t play) const {
    std::map<uint32_t, bool> known{{0, false}, {1, true}};
    const auto define = [&](uint32_t literal, bool value) {
      if (literal % 2 != 0 || literal / 2 > largest || !known.emplace(literal, value).second)
        throw std::invalid_argument("a bad definition");
      known[literal + 1] = !value;
    };
    for (size_t k = 0; k < inputs.size(); ++k) define(inputs[k], (play >> k & 1U) != 0);
    for (const auto& [own, a, b] : gates) define(own, std::min(known.at(a), known.at(b)));
    return known;
  }

  uint32_t largest = 0;
  std::vector<uint32_t> inputs;
  std::vector<uint32_t> outputs;
  std::vector<std::array<uint32_t, 3>> gates;
};

}  // namespace clausewise::test
