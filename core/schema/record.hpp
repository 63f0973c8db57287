#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "schema/json.hpp"

namespace qualopt {

/// A JSON object being written. Models write through this, and read through `Node`.
class Record {
 public:
  Record();
  Record(const Record& other);
  Record(Record&& other) noexcept;
  Record& operator=(Record other) noexcept;
  ~Record();

  /// A number that is not finite is left out, so that no result holds NaN.
  Record& set(const char* key, double value);
  Record& set(const char* key, std::optional<double> value);
  template <class Integer>
    requires std::is_integral_v<Integer>
  Record& set(const char* key, Integer value) {
    if constexpr (std::is_same_v<Integer, bool>) {
      return setFlag(key, value);
    } else {
      return set(key, static_cast<double>(value));
    }
  }
  Record& set(const char* key, const char* text);
  Record& set(const char* key, const std::string& text);
  Record& set(const char* key, const std::vector<double>& values);
  Record& set(const char* key, const std::vector<std::string>& texts);
  Record& set(const char* key, Record member);
  /// A table; pass the rows by `std::move`.
  Record& set(const char* key, std::vector<Record> rows);

  bool empty() const { return json_.members().empty(); }
  Json& json() { return json_; }
  const Json& json() const { return json_; }

 private:
  Record& setFlag(const char* key, bool value);
  Record& put(const char* key, Json&& value);

  Json json_;
};

}  // namespace qualopt
