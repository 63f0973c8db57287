#include "engine/parse.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <string>

#include "engine/feed.hpp"
#include "engine/token.hpp"
#include "schema/node.hpp"

namespace qualopt {
namespace {

// Valid JSON spends three bytes at least on every two values, as `checkLimits` counts them.
constexpr std::size_t kTooShortForMostValues = kMostValues / 2 * 3;
constexpr int kNumberOverflow = 406;  // the library's id for that error

[[gnu::noinline]] void checkLimits(std::string_view text) {
  if (text.size() > kMostBytes) {
    throw Errors("", "The input is larger than the limit of " + std::to_string(kMostBytes >> 20) + " MB.");
  }
  int depth = 0;
  std::size_t values = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"') {
      for (++i; i < text.size() && text[i] != '"'; ++i) i += text[i] == '\\' ? 1 : 0;
    } else if (letter == ']' || letter == '}') {
      --depth;
    } else if (letter == '[' || letter == '{' || letter == ',') {
      if (letter != ',' && ++depth > kDeepestNesting) {
        throw Errors("",
                     "The input is nested deeper than the limit of " + std::to_string(kDeepestNesting) + ".");
      }
      if (++values > kMostValues) {
        throw Errors("", "The input has more values than the limit of " + std::to_string(kMostValues) + ".");
      }
    }
  }
}

[[noreturn]] void refuseSyntax(std::string_view text, std::size_t bytesRead) {
  const std::string_view before = text.substr(0, bytesRead > 0 ? bytesRead - 1 : 0);
  const auto line = 1 + std::count(before.begin(), before.end(), '\n');
  const std::size_t column = before.size() - before.rfind('\n');  // npos + 1 wraps to the start
  throw Errors("", "This is not valid JSON: see line " + std::to_string(line) + ", column " +
                       std::to_string(column) + ".");
}

using Library = nlohmann::basic_json<std::map, std::vector, Token>;

// NOLINTBEGIN(readability-identifier-naming): the names are the library's
struct Input {
  using char_type = char;
  int get_character() const { return feed->next(); }

  Feed* feed;
};

// Builds the value from the library's events, and stops it at the first fault.
class Builder {
 public:
  Builder(Feed& feed, Keys& keys) : feed_(feed), keys_(keys) {}

  bool null() { return add(Json()); }
  bool boolean(bool value) { return add(Json::flag(value)); }
  bool number_integer(std::int64_t negative) {
    return add(Json::whole(static_cast<double>(negative), 0 - static_cast<std::uint64_t>(negative)));
  }
  bool number_unsigned(std::uint64_t value) { return add(Json::whole(static_cast<double>(value), value)); }
  bool number_float(double value, const Token& /*text*/) {
    return add(Json(feed_.takeNumber().value_or(value)));
  }
  bool string(Token& rest) { return add(Json(whole(rest))); }
  static bool binary(Library::binary_t& /*bytes*/) { return false; }
  bool key(Token& rest) {
    key_ = keys_.hold(whole(rest));
    return true;
  }
  bool start_object(std::size_t /*size*/) { return open(Json::object(lastRowSize_)); }
  bool end_object() {
    lastRowSize_ = std::min(open_[--depth_]->members().size(), kLongestRow);
    return true;
  }
  bool start_array(std::size_t /*size*/) { return open(Json::list()); }
  bool end_array() {
    --depth_;
    return true;
  }
  bool parse_error(std::size_t position, const std::string& /*token*/, const Library::exception& error) {
    bytesRead = position + feed_.bytesWithheld();
    overflowed = error.id == kNumberOverflow;
    return false;
  }
  // NOLINTEND(readability-identifier-naming)

  Json root;
  std::size_t bytesRead = 0;
  bool overflowed = false;

 private:
  static constexpr std::size_t kLongestRow = 32;

  std::string_view whole(const Token& rest) { return rest.size() == 0 ? feed_.plainStart() : joined(rest); }

  [[gnu::noinline]] std::string_view joined(const Token& rest) {
    return joined_.assign(feed_.plainStart()).append(rest.view());
  }

  Json& place(Json&& value) {
    if (depth_ == 0) return root = std::move(value);
    Json& parent = *open_[depth_ - 1];
    return parent.isList() ? parent.append(std::move(value)) : parent.append(key_, std::move(value));
  }

  bool add(Json&& value) {
    place(std::move(value));
    return true;
  }

  bool open(Json&& value) {
    if (depth_ == open_.size()) return false;
    Json* const opened = &place(std::move(value));
    open_[depth_++] = opened;
    lastRowSize_ = 0;
    return true;
  }

  Feed& feed_;
  Keys& keys_;
  std::string joined_;
  std::array<Json*, kDeepestNesting> open_{};
  std::size_t depth_ = 0;
  std::string_view key_;
  std::size_t lastRowSize_ = 0;  // the room that the next row is likely to need
};

}  // namespace

Json parseJson(std::string_view text, Keys& keys) {
  // Before the parser, so that an oversized input is refused before any of it is built.
  if (text.size() > kTooShortForMostValues) checkLimits(text);
  Feed feed(text);
  Builder builder(feed, keys);
  // Not `Library::sax_parse`, which would also compile the readers of five binary formats.
  if (nlohmann::detail::parser<Library, Input>(Input{&feed}).sax_parse(&builder)) {
    return std::move(builder.root);
  }
  checkLimits(text);
  if (builder.overflowed) throw Errors("", "A number in the input is too large.");
  refuseSyntax(text, builder.bytesRead);
}

}  // namespace qualopt
