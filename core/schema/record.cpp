#include "schema/record.hpp"

#include <cmath>

#include "schema/keys.hpp"

namespace qualopt {
namespace {

// Whole numbers are written without ".0", which is shorter and what a typed reader of a count expects.
Json toJson(double value) {
  const double size = std::abs(value);
  if (size < 9e15 && value == std::floor(value)) return Json::whole(value, static_cast<std::uint64_t>(size));
  return Json(value);
}

}  // namespace

[[gnu::noinline]] Record::Record() : json_(Json::object()) {}
[[gnu::noinline]] Record::Record(const Record& other) = default;
[[gnu::noinline]] Record::Record(Record&& other) noexcept = default;
[[gnu::noinline]] Record::~Record() = default;

[[gnu::noinline]] Record& Record::operator=(Record other) noexcept {
  json_ = std::move(other.json_);
  return *this;
}

[[gnu::noinline]] Record& Record::put(const char* key, Json&& value) {
  // A caller may have built its key in a temporary. The program has only a few hundred, so they are kept.
  thread_local Keys keys;
  const std::string_view held = keys.hold(key);
  if (Json* earlier = json_.find(held)) {
    *earlier = std::move(value);
  } else {
    json_.append(held, std::move(value));
  }
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, double value) {
  return std::isfinite(value) ? put(key, toJson(value)) : *this;
}

Record& Record::set(const char* key, std::optional<double> value) { return value ? set(key, *value) : *this; }

[[gnu::noinline]] Record& Record::setFlag(const char* key, bool value) { return put(key, Json::flag(value)); }

[[gnu::noinline]] Record& Record::set(const char* key, const char* text) { return put(key, Json(text)); }

[[gnu::noinline]] Record& Record::set(const char* key, const std::string& text) {
  return put(key, Json(text));
}

[[gnu::noinline]] Record& Record::set(const char* key, const std::vector<double>& values) {
  Json list = Json::list(values.size());
  for (const double value : values) {
    if (!std::isfinite(value)) return *this;
    list.append(toJson(value));
  }
  return put(key, std::move(list));
}

[[gnu::noinline]] Record& Record::set(const char* key, const std::vector<std::string>& texts) {
  Json list = Json::list(texts.size());
  for (const std::string& text : texts) list.append(Json(text));
  return put(key, std::move(list));
}

[[gnu::noinline]] Record& Record::set(const char* key, Record member) {
  return put(key, std::move(member.json_));
}

[[gnu::noinline]] Record& Record::set(const char* key, std::vector<Record> rows) {
  Json table = Json::list(rows.size());
  for (Record& row : rows) table.append(std::move(row.json_));
  return put(key, std::move(table));
}

}  // namespace qualopt
