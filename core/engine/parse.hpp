#pragma once

#include <string_view>

#include "schema/json.hpp"

namespace qualopt {

inline constexpr std::size_t kMostBytes = 32 << 20;
inline constexpr int kDeepestNesting = 16;
/// Bounds the memory that parsing takes: a few bytes of text can each cost a hundred once parsed.
inline constexpr std::size_t kMostValues = 2'000'000;

/// Parses JSON text within the limits above. Throws `Errors`.
Json parseJson(std::string_view text);

}  // namespace qualopt
