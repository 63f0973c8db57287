#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <forward_list>
#include <string>
#include <string_view>

namespace qualopt {

template <class Word>
[[gnu::always_inline]] inline Word wordAt(const char* from) {
  Word bytes = 0;
  std::memcpy(&bytes, from, sizeof bytes);
  return bytes;
}

/// `a == b`, four bytes at a time and inline: WebAssembly's memcmp is a call that goes byte by byte.
[[gnu::always_inline]] inline bool same(std::string_view a, std::string_view b) {
  const std::size_t size = a.size();
  if (size != b.size()) return false;
  if (size < 4)
    return size == 0 || (a[0] == b[0] && a[size / 2] == b[size / 2] && a[size - 1] == b[size - 1]);
  const auto sameAt = [&](std::size_t at) {
    return wordAt<std::uint32_t>(a.data() + at) == wordAt<std::uint32_t>(b.data() + at);
  };
  for (std::size_t at = 0; at < size - 4; at += 4) {
    if (!sameAt(at)) return false;
  }
  return sameAt(size - 4);
}

std::uint32_t hashOf(std::string_view text);

/// Holds the text of objects' keys, once for all the rows that repeat it.
class Keys {
 public:
  /// The same text, valid for as long as this store is.
  std::string_view hold(std::string_view key);
  std::string_view hold(const char* key);

 private:
  static constexpr std::size_t kSlots = 2048;

  struct Entry {
    std::string_view text;
    Entry* next = nullptr;  // the key that followed this one last time, and in a table does again
    std::string storage;
  };

  Entry& lookUp(std::string_view key);

  std::array<Entry*, kSlots> slots_{};
  std::forward_list<Entry> entries_;
  Entry* last_ = nullptr;
};

}  // namespace qualopt
