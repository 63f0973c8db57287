#include "common/text.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <numeric>

namespace qualopt {
namespace {

constexpr std::size_t kLongestShown = 60;
constexpr std::size_t kMostListed = 9;

bool continuesCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

char lower(char letter) { return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + 32) : letter; }

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replace = diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replace, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string show(double value, int digits) {
  std::array<char, 40> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*g", digits, value);
  return buffer.data();
}

std::string showPercent(double fraction, int digits) { return show(100 * fraction, digits) + "%"; }

std::string showPercentAgainst(double fraction, double limit) {
  int digits = 3;
  while (digits < 12 && showPercent(fraction, digits) == showPercent(limit, digits)) ++digits;
  return showPercent(fraction, digits);
}

std::string quote(std::string_view text) {
  if (text.size() <= kLongestShown) return "“" + std::string(text) + "”";
  std::size_t end = kLongestShown;
  while (end > 0 && continuesCharacter(text[end])) --end;
  return "“" + std::string(text.substr(0, end)) + "…”";
}

std::string listOf(const std::vector<std::string>& items, std::string_view conjunction) {
  const std::size_t shown = items.size() > kMostListed ? 6 : items.size();
  const std::string last = " " + std::string(conjunction) + " ";
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) text += i + 1 == items.size() ? last : ", ";
    text += items[i];
  }
  return shown < items.size() ? text + last + std::to_string(items.size() - shown) + " more" : text;
}

std::string quotedListOf(std::vector<std::string> items, std::string_view conjunction) {
  for (std::size_t i = 0; i < std::min(items.size(), kMostListed); ++i) items[i] = quote(items[i]);
  return listOf(items, conjunction);
}

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
  if (word.size() > kLongestShown) return "";
  std::string best;
  std::size_t least = std::max<std::size_t>(2, word.size() / 2) + 1;
  for (const std::string& candidate : candidates) {
    if (candidate.size() >= word.size() + least) continue;
    const std::size_t distance = editDistance(word, candidate);
    if (distance < least) {
      least = distance;
      best = candidate;
    }
  }
  return best;
}

std::size_t characterCount(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), continuesCharacter);
}

}  // namespace qualopt
