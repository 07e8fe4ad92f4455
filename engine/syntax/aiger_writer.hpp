// Writes a strategy in the ASCII AIGER format (Biere, "The AIGER And-Inverter Graph Format").
#pragma once

#include <functional>
#include <span>
#include <string>

#include "core/circuit.hpp"

namespace clausewise {

/// The outputs' wires read only the `inputs`. Gates that no output needs are left out.
std::string write_aiger(const CircuitStrategy& strategy, std::span<const Var> inputs, std::span<const Var> outputs,
                        const std::function<std::string(Var)>& name_of);

}  // namespace clausewise
