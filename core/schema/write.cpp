#include "schema/write.hpp"

#include <algorithm>
#include <array>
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

// Sorts an object's members by key, which the next row of a table seldom needs again.
class KeyOrder {
 public:
  const std::vector<std::size_t>& of(std::span<const Json::Member> members) {
    const auto sameKey = [](const Json::Member& a, const Json::Member& b) {
      return a.key.data() == b.key.data() && a.key.size() == b.key.size();
    };
    if (std::equal(members.begin(), members.end(), sorted_.begin(), sorted_.end(), sameKey)) return order_;
    sorted_ = members;
    order_.resize(members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
      std::size_t place = i;
      for (; place > 0 && comesBefore(members[i].key, members[order_[place - 1]].key); --place) {
        order_[place] = order_[place - 1];
      }
      order_[place] = i;
    }
    return order_;
  }

 private:
  std::span<const Json::Member> sorted_;
  std::vector<std::size_t> order_;
};

class Writer {
 public:
  std::string finish() && {
    flush();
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
  static constexpr std::size_t kLettersAtOnce = 64;

  void makeRoom(std::size_t bytes) {
    if (at_ - buffer_.data() + bytes > buffer_.size()) flush();
  }

  [[gnu::noinline]] void flush() {
    text_.append(buffer_.data(), at_ - buffer_.data());
    at_ = buffer_.data();
  }

  void word(const char* letters) {
    while (*letters != '\0') *at_++ = *letters++;
  }

  void real(double value) {
    if (!std::isfinite(value)) return word("null");
    at_ = nlohmann::detail::to_chars(at_, at_ + kLongestNumber, value);
  }

  void whole(bool negative, std::uint64_t magnitude) {
    if (negative) *at_++ = '-';
    char* const first = at_;
    for (; at_ == first || magnitude > 0; magnitude /= 10) *at_++ = static_cast<char>('0' + magnitude % 10);
    std::reverse(first, at_);
  }

  // Text is valid UTF-8 already: the parser refuses any other, and messages cut it between characters.
  [[gnu::noinline]] void quoted(std::string_view text) {
    makeRoom(3);
    *at_++ = '"';
    for (std::size_t done = 0; done < text.size();) {
      makeRoom(kLongestEscape * kLettersAtOnce + 2);
      char* at = at_;
      for (const std::size_t stop = std::min(text.size(), done + kLettersAtOnce); done < stop; ++done) {
        const char letter = text[done];
        if (static_cast<unsigned char>(letter) >= ' ' && letter != '"' && letter != '\\') {
          *at++ = letter;
        } else {
          at = escape(letter, at);
        }
      }
      at_ = at;
    }
    *at_++ = '"';
  }

  [[gnu::noinline]] static char* escape(char letter, char* at) {
    constexpr std::string_view kNamed = "\"\\\b\f\n\r\t";
    *at++ = '\\';
    if (const std::size_t named = kNamed.find(letter); named != std::string_view::npos) {
      *at++ = "\"\\bfnrt"[named];
      return at;
    }
    at = std::copy_n(letter < 16 ? "u000" : "u001", 4, at);
    *at++ = "0123456789abcdef"[letter % 16];
    return at;
  }

  // Over the comma after the last item, if there is one.
  void close(char bracket, bool empty) {
    if (!empty) --at_;
    makeRoom(2);
    *at_++ = bracket;
  }

  [[gnu::noinline]] void list(std::span<const Json> items) {
    *at_++ = '[';
    KeyOrder order;
    for (const Json& item : items) {
      item.isObject() ? object(item.members(), order) : write(item);
      *at_++ = ',';
    }
    close(']', items.empty());
  }

  [[gnu::noinline]] void object(std::span<const Json::Member> members) {
    KeyOrder order;
    object(members, order);
  }

  [[gnu::noinline]] void object(std::span<const Json::Member> members, KeyOrder& order) {
    makeRoom(1);
    *at_++ = '{';
    for (const std::size_t index : order.of(members)) {
      quoted(members[index].key);
      *at_++ = ':';
      write(members[index].value);
      *at_++ = ',';
    }
    close('}', members.empty());
  }

  std::string text_;
  std::array<char, 4096> buffer_{};
  char* at_ = buffer_.data();
};

}  // namespace

std::string textOf(const Json& value) {
  Writer writer;
  writer.write(value);
  return std::move(writer).finish();
}

}  // namespace qualopt
