#pragma once

#include <string_view>

#include "schema/json.hpp"
#include "schema/keys.hpp"

namespace qualopt {

inline constexpr std::size_t kMostBytes = 32 << 20;
inline constexpr int kDeepestNesting = 16;
/// Bounds the memory that parsing takes: a few bytes of text can each cost a hundred once parsed.
inline constexpr std::size_t kMostValues = 2'000'000;

/// Parses JSON text within the limits above, and leaves its keys with `keys`. Throws `Errors`.
Json parseJson(std::string_view text, Keys& keys);

}  // namespace qualopt
