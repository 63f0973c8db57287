#include "schema/json.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "schema/keys.hpp"

namespace qualopt {
namespace {

[[gnu::always_inline]] inline std::uint32_t bitOf(std::string_view key) {
  return key.empty() ? 1
                     : 1U << ((5 * key.size() + static_cast<std::size_t>(key.front() + 3 * key.back())) % 32);
}

}  // namespace

Json::Json(std::string_view text) : text_(text), kind_(Kind::text) {}

[[gnu::noinline]] Json::Json(const Json& other) : kind_(other.kind_), keyBits_(other.keyBits_) {
  if (isText()) {
    new (&text_) std::string(other.text_);
  } else if (isList()) {
    new (&items_) std::vector<Json>(other.items_);
  } else if (isObject()) {
    new (&members_) std::vector<Member>(other.members_);
  } else {
    number_ = other.number_;
  }
}

Json::Json(Json&& other) noexcept { adopt(other); }

[[gnu::noinline]] Json& Json::operator=(Json other) noexcept {
  if (kind_ >= Kind::text) release();
  adopt(other);
  return *this;
}

// Leaves `other` null, which costs nothing to destroy.
void Json::adopt(Json& other) noexcept {
  const auto move = [](auto& from, auto& to) {
    std::construct_at(&to, std::move(from));
    std::destroy_at(&from);
  };
  kind_ = other.kind_;
  keyBits_ = other.keyBits_;
  if (kind_ < Kind::text) {
    number_ = other.number_;
  } else if (isText()) {
    move(other.text_, text_);
  } else if (isList()) {
    move(other.items_, items_);
  } else {
    move(other.members_, members_);
  }
  other.number_ = {};
  other.kind_ = Kind::null;
}

[[gnu::noinline]] void Json::release() noexcept {
  if (isText()) {
    std::destroy_at(&text_);
  } else if (isList()) {
    std::destroy_at(&items_);
  } else {
    std::destroy_at(&members_);
  }
}

Json Json::flag(bool value) { return {Kind::flag, {value ? 1.0 : 0.0, 0}}; }

[[gnu::noinline]] Json Json::list(std::size_t room) {
  Json json;
  new (&json.items_) std::vector<Json>();
  json.kind_ = Kind::list;
  json.items_.reserve(room);
  return json;
}

[[gnu::noinline]] Json Json::object(std::size_t room) {
  Json json;
  new (&json.members_) std::vector<Member>();
  json.kind_ = Kind::object;
  json.members_.reserve(room);
  return json;
}

const std::string& Json::text() const {
  if (isText()) return text_;
  static const std::string none;
  return none;
}

// Objects here have a dozen keys or so, and unequal lengths settle most comparisons at once.
const Json* Json::find(std::string_view key) const {
  if (!isObject() || (keyBits_ & bitOf(key)) == 0) return nullptr;
  const Member* const first = members_.data();
  for (const Member* member = first + members_.size(); member != first;) {
    if (same((--member)->key, key)) return &member->value;
  }
  return nullptr;
}

[[gnu::noinline]] Json* Json::find(std::string_view key) {
  return const_cast<Json*>(std::as_const(*this).find(key));
}

[[gnu::noinline]] Json& Json::operator[](std::string_view key) {
  Json* member = find(key);
  return member != nullptr ? *member : append(key, Json());
}

[[gnu::noinline]] Json Json::take(std::string_view key) {
  Json* member = find(key);
  if (member == nullptr) return {};
  Json value = std::move(*member);
  std::erase_if(members_, [&](const Member& each) { return each.key == key; });
  return value;
}

[[gnu::noinline]] Json& Json::append(std::string_view key, Json&& value) {
  constexpr std::size_t kUsualRow = 8;
  if (!isObject() || members_.capacity() == 0) *this = object(kUsualRow);
  Member& member = members_.emplace_back();
  member.key = key;
  keyBits_ |= bitOf(key);
  member.value.adopt(value);
  return member.value;
}

[[gnu::noinline]] Json& Json::append(Json&& item) {
  if (!isList()) *this = list();
  return items_.emplace_back(std::move(item));
}

bool Json::operator==(const Json& other) const {
  if (kind_ != other.kind_) return false;
  if (isText()) return text_ == other.text_;
  if (isList()) return items_ == other.items_;
  if (!isObject()) return number_.value == other.number_.value;
  return std::equal(members_.begin(), members_.end(), other.members_.begin(), other.members_.end(),
                    [](const Member& a, const Member& b) { return a.key == b.key && a.value == b.value; });
}

}  // namespace qualopt
