#include "common/decimal.hpp"

#include <array>
#include <cstdint>
#include <cstdlib>

namespace qualopt {
namespace {

// The powers of ten that a double holds exactly.
constexpr std::array kPowers{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                             1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

// What rounding takes from a × b, exactly (Dekker's product).
double productError(double a, double b) {
  const auto upperHalf = [](double x) {
    const double scaled = x * (0x1p27 + 1);
    return scaled - (scaled - x);
  };
  const double a1 = upperHalf(a);
  const double b1 = upperHalf(b);
  return ((a1 * b1 - a * b) + a1 * (b - b1) + (a - a1) * b1) + (a - a1) * (b - b1);
}

// digits ÷ power, for more digits than a double holds: a first quotient, corrected by its remainder. The
// answer stands if it is the same at both ends of the correction's own error.
std::optional<double> longQuotient(std::uint64_t digits, double power) {
  const auto high = static_cast<double>(digits);
  const auto low = static_cast<double>(static_cast<std::int64_t>(digits - static_cast<std::uint64_t>(high)));
  const double quotient = high / power;
  const double correction = (((high - quotient * power) - productError(quotient, power)) + low) / power;
  const double doubt = quotient * 0x1p-90;
  const double value = quotient + (correction - doubt);
  return value == quotient + (correction + doubt) ? std::optional(value) : std::nullopt;
}

}  // namespace

std::optional<Decimal> readDecimal(const char* text) {
  const bool negative = *text == '-';
  if (negative) ++text;
  if (!isDigit(*text)) return std::nullopt;

  std::uint64_t digits = 0;
  int exponent = 0;
  const auto readDigits = [&] {
    for (; isDigit(*text) && digits < 1'000'000'000'000'000'000; ++text) digits = 10 * digits + (*text - '0');
  };
  readDigits();
  if (*text == '.') {
    const char* const fraction = ++text;
    readDigits();
    exponent = static_cast<int>(fraction - text);
  }
  if (isDigit(*text)) return std::nullopt;
  if (*text == 'e' || *text == 'E') {
    const int sign = *++text == '-' ? -1 : 1;
    if (*text == '-' || *text == '+') ++text;
    if (!isDigit(*text)) return std::nullopt;
    int written = 0;
    for (; isDigit(*text) && written < 1000; ++text) written = 10 * written + (*text - '0');
    if (isDigit(*text)) return std::nullopt;
    exponent += sign * written;
  }
  if (std::abs(exponent) >= static_cast<int>(kPowers.size())) return std::nullopt;

  const double power = kPowers[std::abs(exponent)];
  std::optional<double> value;
  if (digits <= 1ULL << 53) {  // both operands are exact, so one rounding is all there is (Clinger)
    value = exponent < 0 ? static_cast<double>(digits) / power : static_cast<double>(digits) * power;
  } else if (exponent <= 0) {
    value = longQuotient(digits, power);
  }
  if (!value) return std::nullopt;
  return Decimal{negative ? -*value : *value, text};
}

}  // namespace qualopt
