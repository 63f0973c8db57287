#pragma once

#include <string>

#include "schema/field.hpp"
#include "schema/json.hpp"
#include "schema/node.hpp"

namespace qualopt {

/// Checks `value` against `field`, fills in defaults, and drops whatever it refuses (see `Node`).
/// References are looked up in the tables of `inputs`, which may be `value` itself.
void validate(Json& value, const Field& field, const std::string& path, const Json& inputs, Errors& errors);

/// Why a number does not fit its field, or "" if it does.
std::string numberFault(double value, const Field& field);

}  // namespace qualopt
