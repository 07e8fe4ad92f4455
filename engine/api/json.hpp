// Results as JSON. The command line and JavaScript both get their objects from here, so they agree.
#pragma once

#include <string>

#include "clausewise.hpp"

namespace clausewise {

/// Defined for every type that a call in `clausewise.hpp` returns.
template <class Result>
std::string to_json(const Result& result);

std::string to_json(const Error& error);

}  // namespace clausewise
