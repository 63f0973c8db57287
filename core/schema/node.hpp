#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/choice.hpp"

namespace qualopt {

class Json;

/// A problem with the input, at a JSON Pointer into the case.
struct Error {
  std::string path;
  std::string message;
};

/// Every problem found so far. A model throws this to refuse a call after reading succeeded.
class Errors {
 public:
  static constexpr std::size_t kMost = 1000;

  Errors() = default;
  Errors(std::string path, std::string message) { add(std::move(path), std::move(message)); }

  /// Keeps the first message for each place.
  void add(std::string path, std::string message);
  /// At `table`/`row`/`column` of the inputs.
  void add(std::string_view table, std::size_t row, std::string_view column, std::string message);
  bool any() const { return !list_.empty(); }
  /// Whether there is one at this place or inside it.
  bool anyUnder(std::string_view path) const;
  const std::vector<Error>& list() const { return list_; }

 private:
  std::vector<Error> list_;
};

/// A view of a validated part of a case, with its defaults filled in. Validation drops each value that it
/// refuses, and a dropped value reads as NaN, "" or no rows. Comparisons with NaN are false, so a model's
/// own checks can run on a flawed case and report their problems together with the rest.
class Node {
 public:
  Node() = default;
  explicit Node(const Json* json, const Json* defaults = nullptr) : json_(json), defaults_(defaults) {}

  /// Validation keeps each table's defaults once, in an object of this key beside it, and not in every row.
  static constexpr std::string_view kDefaultsKey = "table defaults";

  explicit operator bool() const { return json_ != nullptr; }
  Node operator[](std::string_view key) const;
  /// The rows of a table, or the values of a list.
  std::vector<Node> rows(std::string_view key) const;

  double number(std::string_view key) const;
  /// Several numbers in one call, for the rows of long tables.
  template <std::size_t kCount>
  std::array<double, kCount> numbersAt(const std::array<std::string_view, kCount>& keys) const {
    std::array<double, kCount> values{};
    fill(keys, values.data());
    return values;
  }
  std::optional<double> optionalNumber(std::string_view key) const;
  /// 0 if absent.
  int integer(std::string_view key) const;
  bool flag(std::string_view key) const;
  const std::string& text(std::string_view key) const;
  Choice choice(std::string_view key) const;
  std::vector<double> numbers(std::string_view key) const;
  std::vector<std::string> texts(std::string_view key) const;

 private:
  void fill(std::span<const std::string_view> keys, double* values) const;

  const Json* json_ = nullptr;
  const Json* defaults_ = nullptr;
};

/// The names of a table's rows, to go between names at the edge and indices in the solvers.
class Names {
 public:
  Names() = default;
  explicit Names(const std::vector<Node>& rows);

  const std::string& operator[](std::size_t row) const { return names_[row]; }
  std::size_t size() const { return names_.size(); }
  /// The row with this name, or -1.
  int find(const std::string& name) const;
  /// Adds a row, unless one has this name already.
  bool addIfNew(const std::string& name);
  /// For each row, whether its name is among `chosen`.
  std::vector<bool> flags(const std::vector<std::string>& chosen) const;
  /// The names of the flagged rows, in input order.
  std::vector<std::string> flagged(const std::vector<bool>& flags) const;

 private:
  int& slotOf(std::string_view name) const;

  std::vector<std::string> names_;
  mutable std::vector<int> slots_;  // a hash table of rows, built on first use: sweeps re-read a case often
};

}  // namespace qualopt
