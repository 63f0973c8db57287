#pragma once

#include <cstdint>

namespace qualopt {

/// Who makes a yes/no decision: the solver, or the user beforehand.
enum class Choice : std::uint8_t { automatic, always, never };

}  // namespace qualopt
