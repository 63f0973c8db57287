#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace qualopt {

/// A JSON value. A row costs one allocation here, where the JSON library's tree takes two for each cell.
/// An object does not own its keys: each is a literal, or is held by a `Keys` that outlives the object.
/// Adding a member moves the others. Reading a value as another kind than its own gives nothing.
class Json {
 public:
  /// A `whole` number is written without a fraction.
  enum class Kind : std::uint8_t { null, flag, real, whole, text, list, object };
  struct Member;

  Json() : number_() {}
  explicit Json(double value) : number_{value, 0}, kind_(Kind::real) {}
  explicit Json(std::string_view text);
  Json(const Json& other);
  Json(Json&& other) noexcept;
  Json& operator=(Json other) noexcept;
  [[gnu::always_inline]] ~Json() {
    if (kind_ >= Kind::text) release();
  }

  static Json flag(bool value);
  /// `value` is `magnitude` with its sign, as nearly as a double can be.
  static Json whole(double value, std::uint64_t magnitude) { return {Kind::whole, {value, magnitude}}; }
  static Json list(std::size_t room = 0);
  static Json object(std::size_t room = 0);

  Kind kind() const { return kind_; }
  bool isNull() const { return kind_ == Kind::null; }
  bool isFlag() const { return kind_ == Kind::flag; }
  bool isNumber() const { return kind_ == Kind::real || kind_ == Kind::whole; }
  bool isText() const { return kind_ == Kind::text; }
  bool isList() const { return kind_ == Kind::list; }
  bool isObject() const { return kind_ == Kind::object; }

  bool isTrue() const { return isFlag() && number_.value != 0; }
  double numberOr(double otherwise) const { return isNumber() ? number_.value : otherwise; }
  std::uint64_t magnitude() const { return kind_ == Kind::whole ? number_.magnitude : 0; }
  const std::string& text() const;
  std::span<Json> items() { return isList() ? std::span<Json>(items_) : std::span<Json>(); }
  std::span<const Json> items() const { return const_cast<Json*>(this)->items(); }
  std::span<Member> members();
  std::span<const Member> members() const;

  /// The member with this key, or null. Of several, the last counts.
  const Json* find(std::string_view key) const;
  Json* find(std::string_view key);
  /// The member with this key, added as null if there is none. Makes an object of any other value.
  Json& operator[](std::string_view key);
  /// Removes a member and gives its value, or null.
  Json take(std::string_view key);
  /// Adds a member to an object without looking for one with the same key.
  Json& append(std::string_view key, Json&& value);
  /// Adds an item. Makes a list of any other value.
  Json& append(Json&& item);

  /// Objects are equal if they have equal members in the same order.
  bool operator==(const Json& other) const;

 private:
  struct Number {
    double value;
    std::uint64_t magnitude;
  };

  Json(Kind kind, Number number) : number_(number), kind_(kind) {}
  void adopt(Json& other) noexcept;
  void release() noexcept;

  union {
    Number number_;
    std::string text_;
    std::vector<Json> items_;
    std::vector<Member> members_;
  };
  Kind kind_ = Kind::null;
  std::uint32_t keyBits_ = 0;  // a bit for each key of an object, which rules most absent keys out at once
};

struct Json::Member {
  std::string_view key;
  Json value;
};

inline std::span<Json::Member> Json::members() {
  return isObject() ? std::span<Member>(members_) : std::span<Member>();
}
inline std::span<const Json::Member> Json::members() const { return const_cast<Json*>(this)->members(); }

}  // namespace qualopt
