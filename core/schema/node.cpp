#include "schema/node.hpp"

#include <algorithm>
#include <cmath>

#include "schema/json.hpp"
#include "schema/keys.hpp"

namespace qualopt {
namespace {

// Every cell is read through this. The key is in two parts because WebAssembly passes a view through memory.
[[gnu::noinline, gnu::flatten]] const Json* valueIn(const Json* object, const Json* defaults, const char* key,
                                                    std::size_t size) {
  if (object == nullptr || !object->isObject()) return nullptr;
  const Json* value = object->find({key, size});
  return value == nullptr && defaults != nullptr ? defaults->find({key, size}) : value;
}

}  // namespace

bool Errors::anyUnder(std::string_view path) const {
  return std::any_of(list_.begin(), list_.end(),
                     [&](const Error& error) { return error.path.starts_with(path); });
}

void Errors::add(std::string path, std::string message) {
  if (list_.size() >= kMost) return;
  const auto samePlace = [&](const Error& error) { return error.path == path; };
  if (std::none_of(list_.begin(), list_.end(), samePlace)) {
    list_.push_back({std::move(path), std::move(message)});
  }
}

void Errors::add(std::string_view table, std::size_t row, std::string_view column, std::string message) {
  add("/inputs/" + std::string(table) + "/" + std::to_string(row) + "/" + std::string(column),
      std::move(message));
}

Node Node::operator[](std::string_view key) const {
  const Json* value = valueIn(json_, defaults_, key.data(), key.size());
  return value == nullptr || value->isNull() ? Node() : Node(value);
}

[[gnu::noinline]] std::vector<Node> Node::rows(std::string_view key) const {
  const Node table = (*this)[key];
  if (!table) return {};
  const Json* defaults = (*this)[kDefaultsKey][key].json_;
  const std::span<const Json> items = table.json_->items();
  std::vector<Node> result(items.size());
  for (std::size_t row = 0; row < items.size(); ++row) result[row] = Node(&items[row], defaults);
  return result;
}

double Node::number(std::string_view key) const {
  const Json* value = valueIn(json_, defaults_, key.data(), key.size());
  return value == nullptr ? NAN : value->numberOr(NAN);
}

std::optional<double> Node::optionalNumber(std::string_view key) const {
  const double value = number(key);
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

void Node::fill(std::span<const std::string_view> keys, double* values) const {
  for (const std::string_view key : keys) *values++ = number(key);
}

int Node::integer(std::string_view key) const { return static_cast<int>(optionalNumber(key).value_or(0)); }

bool Node::flag(std::string_view key) const {
  const Node value = (*this)[key];
  return value && value.json_->isTrue();
}

[[gnu::noinline]] const std::string& Node::text(std::string_view key) const {
  static const std::string none;
  const Json* value = valueIn(json_, defaults_, key.data(), key.size());
  return value == nullptr ? none : value->text();
}

Choice Node::choice(std::string_view key) const {
  const std::string& word = text(key);
  return same(word, "always") ? Choice::always : same(word, "never") ? Choice::never : Choice::automatic;
}

std::vector<double> Node::numbers(std::string_view key) const {
  std::vector<double> result;
  for (const Node& item : rows(key)) result.push_back(item.json_->numberOr(NAN));
  return result;
}

std::vector<std::string> Node::texts(std::string_view key) const {
  std::vector<std::string> result;
  for (const Node& item : rows(key)) {
    if (item.json_->isText()) result.push_back(item.json_->text());
  }
  return result;
}

Names::Names(const std::vector<Node>& rows) {
  names_.reserve(rows.size());
  for (const Node& row : rows) names_.push_back(row.text("name"));
}

// Holds the first row with this name, or -1 where such a row would go.
int& Names::slotOf(std::string_view name) const {
  if (slots_.size() <= 2 * names_.size()) {
    std::size_t size = 16;
    while (size <= 4 * names_.size()) size *= 2;
    slots_.assign(size, -1);
    for (std::size_t row = names_.size(); row-- > 0;) slotOf(names_[row]) = static_cast<int>(row);
  }
  for (std::size_t at = hashOf(name);; ++at) {
    int& slot = slots_[at & (slots_.size() - 1)];
    if (slot < 0 || same(names_[slot], name)) return slot;
  }
}

int Names::find(const std::string& name) const { return name.empty() ? -1 : slotOf(name); }

bool Names::addIfNew(const std::string& name) {
  int& slot = slotOf(name);
  if (slot >= 0) return false;
  slot = static_cast<int>(names_.size());
  names_.push_back(name);
  return true;
}

std::vector<bool> Names::flags(const std::vector<std::string>& chosen) const {
  std::vector<bool> result(names_.size());
  // Plans usually list names in input order, and then one pass finds them all without the index.
  std::size_t next = 0;
  for (const std::string& name : chosen) {
    while (next < names_.size() && (name.empty() || !same(names_[next], name))) ++next;
    const int row = next < names_.size() ? static_cast<int>(next) : find(name);
    if (row >= 0) result[row] = true;
  }
  return result;
}

std::vector<std::string> Names::flagged(const std::vector<bool>& flags) const {
  std::vector<std::string> result;
  for (std::size_t row = 0; row < flags.size(); ++row) {
    if (flags[row]) result.push_back(names_[row]);
  }
  return result;
}

}  // namespace qualopt
