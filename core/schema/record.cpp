#include "schema/record.hpp"

#include <cmath>

#include "schema/json.hpp"

namespace qualopt {
namespace {

// Whole numbers are written without ".0", which is shorter and what a typed reader of a count expects.
Json toJson(double value) {
  if (std::abs(value) < 9e15 && value == std::floor(value)) return static_cast<std::int64_t>(value);
  return value;
}

}  // namespace

Record::Record() : json_(std::make_unique<Json>(Json::value_t::object)) {}
Record::Record(const Record& other) : json_(std::make_unique<Json>(*other.json_)) {}
Record::Record(Record&& other) noexcept = default;
Record::~Record() = default;

Record& Record::operator=(Record other) noexcept {
  json_.swap(other.json_);
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, double value) {
  if (std::isfinite(value)) (*json_)[key] = toJson(value);
  return *this;
}

Record& Record::set(const char* key, std::optional<double> value) { return value ? set(key, *value) : *this; }

[[gnu::noinline]] Record& Record::setFlag(const char* key, bool value) {
  (*json_)[key] = value;
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, const char* text) {
  return set(key, std::string(text));
}

[[gnu::noinline]] Record& Record::set(const char* key, const std::string& text) {
  (*json_)[key] = text;
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, const std::vector<double>& values) {
  Json list = Json::array();
  for (const double value : values) {
    if (!std::isfinite(value)) return *this;
    list.push_back(toJson(value));
  }
  (*json_)[key] = std::move(list);
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, const std::vector<std::string>& texts) {
  (*json_)[key] = texts;
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, Record member) {
  (*json_)[key] = std::move(member.json());
  return *this;
}

[[gnu::noinline]] Record& Record::set(const char* key, std::vector<Record> rows) {
  Json table = Json::array();
  for (Record& row : rows) table.push_back(std::move(row.json()));
  (*json_)[key] = std::move(table);
  return *this;
}

}  // namespace qualopt
