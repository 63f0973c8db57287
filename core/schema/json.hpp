#pragma once

#include <nlohmann/json.hpp>

namespace qualopt {

using Json = nlohmann::json;

}  // namespace qualopt
