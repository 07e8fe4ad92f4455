// Results as JSON. The command line and JavaScript both get their objects from here, so they agree.
#pragma once

#include <cstdint>
#include <string>

#include "clausewise.hpp"

namespace clausewise {

/// With `Ascii`, other characters are written as escapes.
enum class Characters : uint8_t { Any, Ascii };

/// Defined for every type that a call in `clausewise.hpp` returns.
template <class Result>
std::string to_json(const Result& result, Characters characters);

template <class Result>
std::string to_json(const Result& result) {
  return to_json(result, Characters::Any);
}

std::string to_json(const Error& error);

}  // namespace clausewise
