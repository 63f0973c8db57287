#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

namespace qualopt {

/// Feeds text to the JSON library, which works a character at a time, less two runs that it need not check:
/// the plain ASCII that a string starts with, and all but the last digit of a number's fraction. They are
/// three quarters of a case. What is left is valid JSON just when the whole is, and fails at the same place.
class Feed {
 public:
  explicit Feed(std::string_view text) : text_(text), at_(text.data()), stop_(end()) {}

  /// The next byte, or EOF.
  [[gnu::always_inline]] int next() {
    if (at_ == stop_) return nextInRun();
    const auto byte = static_cast<unsigned char>(*at_++);
    if (byte == '"' || byte == '.') stop_ = at_;
    return byte;
  }

  /// The start of the latest string, which the library has not seen.
  std::string_view plainStart() const { return plainStart_; }
  /// The latest number, unless the library has seen all of it.
  std::optional<double> takeNumber() { return std::exchange(number_, std::nullopt); }
  std::size_t bytesWithheld() const { return withheld_; }

 private:
  enum class State : std::uint8_t { outside, inString, escaped };

  const char* end() const { return text_.data() + text_.size(); }
  int nextInRun();
  int nextInString();
  void withholdPlainStart();
  void withholdFraction();

  std::string_view text_;
  const char* at_;
  const char* stop_;  // `at_` in a string or after a point, else the end, so that `next` has one test for all
  State state_ = State::outside;
  std::string_view plainStart_;
  std::optional<double> number_;
  std::size_t withheld_ = 0;
};

}  // namespace qualopt
