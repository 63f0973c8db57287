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

[[gnu::noinline]] Keys::Entry& Keys::lookUp(std::string_view key) {
  // Only an input with thousands of unknown keys fills the slots. Those are held without being looked for.
  constexpr std::uint32_t kMostProbes = 32;
  const std::uint32_t hash = hashOf(key);
  Entry** slot = nullptr;
  for (std::uint32_t probe = 0; probe < kMostProbes; ++probe) {
    slot = &slots_[(hash + probe) % kSlots];
    if (*slot == nullptr) break;
    if (same((*slot)->text, key)) return **slot;
  }
  Entry& entry = entries_.emplace_front();
  entry.text = entry.storage.assign(key);
  *slot = &entry;
  return entry;
}

[[gnu::noinline]] std::string_view Keys::hold(std::string_view key) {
  Entry* entry = last_ == nullptr ? nullptr : last_->next;
  if (entry == nullptr || !same(entry->text, key)) entry = &lookUp(key);
  if (last_ != nullptr) last_->next = entry;
  last_ = entry;
  return entry->text;
}

// Compares while it looks for the key's end, which takes as long as finding the end alone.
std::string_view Keys::hold(const char* key) {
  if (last_ != nullptr && last_->next != nullptr) {
    const std::string_view expected = last_->next->text;
    std::size_t size = 0;
    while (size < expected.size() && key[size] == expected[size]) ++size;
    if (size == expected.size() && key[size] == '\0') return (last_ = last_->next)->text;
  }
  return hold(std::string_view(key));
}

}  // namespace qualopt
