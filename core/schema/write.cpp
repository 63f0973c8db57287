#include "schema/write.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

namespace qualopt {
namespace {

[[gnu::always_inline]] inline bool comesBefore(std::string_view a, std::string_view b) {
  const std::size_t shared = std::min(a.size(), b.size());
  for (std::size_t i = 0; i < shared; ++i) {
    if (a[i] != b[i]) return static_cast<unsigned char>(a[i]) < static_cast<unsigned char>(b[i]);
  }
  return a.size() < b.size();
}

class Writer {
 public:
  std::string finish() && {
    text_.resize(at_ - text_.data());
    return std::move(text_);
  }

  // Leaves room for the comma or the bracket that follows.
  void write(const Json& value) {
    makeRoom(kLongestNumber);
    switch (value.kind()) {
      case Json::Kind::null:
        return word("null");
      case Json::Kind::flag:
        return word(value.isTrue() ? "true" : "false");
      case Json::Kind::real:
        return real(value.numberOr(0));
      case Json::Kind::whole:
        return whole(value.numberOr(0) < 0, value.magnitude());
      case Json::Kind::text:
        return quoted(value.text());
      case Json::Kind::list:
        return list(value.items());
      case Json::Kind::object:
        return object(value.members());
    }
  }

 private:
  static constexpr std::size_t kLongestNumber = 40;
  static constexpr std::size_t kLongestEscape = 6;

  void makeRoom(std::size_t bytes) {
    if (static_cast<std::size_t>(end_ - at_) < bytes) grow(bytes);
  }

  [[gnu::noinline]] void grow(std::size_t bytes) {
    const std::size_t used = at_ - text_.data();
    text_.resize(std::max<std::size_t>(2 * used + bytes, 4096));
    at_ = text_.data() + used;
    end_ = text_.data() + text_.size();
  }

  void word(const char* letters) {
    while (*letters != '\0') *at_++ = *letters++;
  }

  void real(double value) {
    if (!std::isfinite(value)) return word("null");
    at_ = nlohmann::detail::to_chars(at_, end_, value);
  }

  void whole(bool negative, std::uint64_t magnitude) {
    if (negative) *at_++ = '-';
    char* const first = at_;
    for (; at_ == first || magnitude > 0; magnitude /= 10) *at_++ = static_cast<char>('0' + magnitude % 10);
    std::reverse(first, at_);
  }

  // Text is valid UTF-8 already: the parser refuses any other, and messages cut it between characters.
  [[gnu::noinline]] void quoted(std::string_view text) {
    makeRoom(text.size() + 3);
    char* at = at_;
    *at++ = '"';
    for (std::size_t i = 0; i < text.size(); ++i) {
      const char letter = text[i];
      if (static_cast<unsigned char>(letter) >= ' ' && letter != '"' && letter != '\\') {
        *at++ = letter;
        continue;
      }
      at_ = at;
      makeRoom(kLongestEscape + (text.size() - i) + 2);
      escape(letter);
      at = at_;
    }
    *at++ = '"';
    at_ = at;
  }

  [[gnu::noinline]] void escape(char letter) {
    constexpr std::string_view kNamed = "\"\\\b\f\n\r\t";
    *at_++ = '\\';
    if (const std::size_t named = kNamed.find(letter); named != std::string_view::npos) {
      *at_++ = "\"\\bfnrt"[named];
      return;
    }
    word(letter < 16 ? "u000" : "u001");
    *at_++ = "0123456789abcdef"[letter % 16];
  }

  // Over the comma after the last item, if there is one.
  void close(char bracket, bool empty) {
    if (!empty) --at_;
    makeRoom(2);
    *at_++ = bracket;
  }

  void list(std::span<const Json> items) {
    *at_++ = '[';
    for (const Json& item : items) {
      write(item);
      *at_++ = ',';
    }
    close(']', items.empty());
  }

  void object(std::span<const Json::Member> members) {
    const std::size_t first = order_.size();
    for (const Json::Member& member : members) {
      std::size_t place = order_.size();
      order_.push_back(&member);
      for (; place > first && comesBefore(member.key, order_[place - 1]->key); --place) {
        order_[place] = order_[place - 1];
      }
      order_[place] = &member;
    }
    *at_++ = '{';
    for (std::size_t i = first; i < first + members.size(); ++i) {
      quoted(order_[i]->key);
      *at_++ = ':';
      write(order_[i]->value);
      *at_++ = ',';
    }
    close('}', members.empty());
    order_.erase(order_.begin() + static_cast<std::ptrdiff_t>(first), order_.end());
  }

  std::string text_;
  char* at_ = text_.data();
  char* end_ = at_;
  std::vector<const Json::Member*> order_;  // the sorted members of each object that is open
};

}  // namespace

std::string textOf(const Json& value) {
  Writer writer;
  writer.write(value);
  return std::move(writer).finish();
}

}  // namespace qualopt
