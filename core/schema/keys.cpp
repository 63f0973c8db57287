#include "schema/keys.hpp"

namespace qualopt {

std::uint32_t hashOf(std::string_view text) {
  std::uint64_t hash = text.size();
  const auto mix = [&](std::uint32_t word) { hash = (hash ^ (hash >> 32) ^ word) * 0x9E3779B97F4A7C15; };
  if (text.size() < 4) {
    for (const char letter : text) mix(static_cast<unsigned char>(letter));
  } else {
    for (std::size_t at = 0; at < text.size() - 4; at += 4) mix(wordAt<std::uint32_t>(text.data() + at));
    mix(wordAt<std::uint32_t>(text.data() + text.size() - 4));
  }
  mix(0);
  return static_cast<std::uint32_t>(hash >> 32);
}

std::string_view Keys::hold(std::string_view key) {
  // Only an input with thousands of unknown keys fills the slots. Those are held without being looked for.
  constexpr std::uint32_t kMostProbes = 32;
  const std::uint32_t hash = hashOf(key);
  for (std::uint32_t probe = 0; probe < kMostProbes; ++probe) {
    const std::string*& slot = slots_[(hash + probe) % kSlots];
    if (slot == nullptr) slot = &texts_.emplace_front(key);
    if (same(*slot, key)) return *slot;
  }
  return texts_.emplace_front(key);
}

}  // namespace qualopt
