#include "engine/feed.hpp"

#include <string>

#include "common/decimal.hpp"
#include "schema/keys.hpp"

namespace qualopt {
namespace {

bool isNumeral(char letter) { return letter >= '0' && letter <= '9'; }
bool isPlain(unsigned char byte) { return byte >= ' ' && byte < 128 && byte != '"' && byte != '\\'; }

// Eight bytes at once: a subtraction sets a byte's top bit if the byte is less than what is taken from it.
bool arePlain(std::uint64_t bytes) {
  constexpr std::uint64_t kEach = 0x0101010101010101;
  const std::uint64_t quotes = (bytes ^ (kEach * '"')) - kEach;
  const std::uint64_t backslashes = (bytes ^ (kEach * '\\')) - kEach;
  return ((bytes | (bytes - kEach * ' ') | quotes | backslashes) & (kEach * 128)) == 0;
}

}  // namespace

// A run is withheld only when the library asks for its first byte, and so has accepted the quote or the
// point.
[[gnu::noinline]] int Feed::nextInRun() {
  if (at_ == end()) return std::char_traits<char>::eof();
  if (state_ != State::outside) return nextInString();
  if (at_[-1] == '"') {
    withholdPlainStart();
    return nextInString();
  }
  withholdFraction();
  stop_ = end();
  return static_cast<unsigned char>(*at_++);
}

[[gnu::always_inline]] inline int Feed::nextInString() {
  stop_ = at_;
  if (at_ == end()) return std::char_traits<char>::eof();
  const auto byte = static_cast<unsigned char>(*at_++);
  const bool escaped = state_ == State::escaped;
  const bool closes = byte == '"' && !escaped;
  state_ = closes ? State::outside : byte == '\\' && !escaped ? State::escaped : State::inString;
  stop_ = closes ? end() : at_;
  return byte;
}

[[gnu::always_inline]] inline void Feed::withholdPlainStart() {
  const char* const last = end();
  const char* at = at_;
  while (last - at >= 8 && arePlain(wordAt<std::uint64_t>(at))) at += 8;
  while (at != last && isPlain(*at)) ++at;
  plainStart_ = {at_, static_cast<std::size_t>(at - at_)};
  withheld_ += plainStart_.size();
  at_ = at;
}

void Feed::withholdFraction() {
  // `readDecimal` stops only at a character that is no part of a number.
  if (!isNumeral(*at_) || (text_.back() != '}' && text_.back() > ' ')) return;
  const char* start = at_ - 1;
  while (start != text_.data() && (isNumeral(start[-1]) || start[-1] == '-')) --start;
  const std::optional<Decimal> decimal = readDecimal(start);
  // The library sees no exponent, so it would take a second one for the first.
  if (!decimal || decimal->end <= at_ || *decimal->end == 'e' || *decimal->end == 'E') return;
  number_ = decimal->value;
  withheld_ += decimal->end - 1 - at_;
  at_ = decimal->end - 1;
}

}  // namespace qualopt
