#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace qualopt {

/// The string in which the JSON library gathers a token, a character at a time. Adding one to a `std::string`
/// is a call into the C++ library, which would be a good part of the time that reading takes.
class Token {
 public:
  Token() = default;
  Token(const Token&) = delete;
  Token& operator=(const Token&) = delete;

  // NOLINTBEGIN(readability-identifier-naming): the names are std::string's
  using value_type = char;

  [[gnu::always_inline]] void push_back(char letter) {
    if (end_ == limit_) grow();
    *end_++ = letter;
  }
  // NOLINTEND(readability-identifier-naming)

  void clear() { end_ = begin_; }
  std::size_t size() const { return end_ - begin_; }
  char& operator[](std::size_t index) { return begin_[index]; }
  /// Ends with a zero, for strtod.
  const char* data() {
    *end_ = '\0';
    return begin_;
  }
  std::string_view view() const { return {begin_, size()}; }

 private:
  [[gnu::noinline]] void grow() {
    const std::size_t used = size();
    room_.resize(2 * used + 64);
    begin_ = room_.data();
    end_ = begin_ + used;
    limit_ = begin_ + room_.size();
  }

  std::string room_;
  char* begin_ = room_.data();
  char* end_ = begin_;
  char* limit_ = begin_;
};

}  // namespace qualopt
