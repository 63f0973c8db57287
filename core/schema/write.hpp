#pragma once

#include <string>

#include "schema/json.hpp"

namespace qualopt {

/// JSON text without spaces, and with the keys in order. A number that is not finite is written as null.
std::string textOf(const Json& value);

}  // namespace qualopt
