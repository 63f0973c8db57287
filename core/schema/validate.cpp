#include "schema/validate.hpp"

#include <algorithm>
#include <cmath>
#include <forward_list>
#include <set>

#include "common/text.hpp"
#include "schema/keys.hpp"
#include "schema/write.hpp"

namespace qualopt {
namespace {

using Kind = Field::Kind;

// Finding the nearest name costs a pass over the table, so only the first few errors get a suggestion.
constexpr std::size_t kMostSuggestions = 20;

// A place in the case, as a chain up the stack, so that the pointer is only spelled out for an error.
struct Place {
  const Place* parent;
  std::string_view key;
  std::size_t index = 0;
  bool isIndex = false;

  Place child(std::string_view name) const { return {this, name}; }
  Place row(std::size_t position) const { return {this, {}, position, true}; }

  [[gnu::noinline]] std::string pointer() const {
    if (parent == nullptr) return std::string(key);
    std::string text = parent->pointer() + "/";
    if (isIndex) return text + std::to_string(index);
    for (const char letter : key)
      text += letter == '~' ? "~0" : letter == '/' ? "~1" : std::string(1, letter);
    return text;
  }
};

std::vector<std::string> keysOf(const Field& field) {
  std::vector<std::string> keys;
  keys.reserve(field.fields.size());
  for (const Field& child : field.fields) keys.emplace_back(child.key);
  return keys;
}

std::string shown(const Json& value) {
  if (value.isText()) return quote(value.text());
  return value.isList() ? "a list" : value.isObject() ? "an object" : textOf(value);
}

std::string didYouMean(const std::string& suggestion) {
  return suggestion.empty() ? "" : " Did you mean " + quote(suggestion) + "?";
}

bool isTooLow(double value, const Field& field) {
  return field.minExcluded ? value <= field.min : value < field.min;
}

bool isTooHigh(double value, const Field& field) {
  return field.maxExcluded ? value >= field.max : value > field.max;
}

bool fits(double value, const Field& field) {
  return !isTooLow(value, field) && !isTooHigh(value, field) &&
         (field.kind != Kind::integer || value == std::floor(value));
}

bool hasDefault(const Field& field) { return field.defaultNumber || field.defaultChoice != nullptr; }
Json defaultOf(const Field& field) {
  return field.defaultNumber ? Json(*field.defaultNumber) : Json(field.defaultChoice);
}

[[gnu::noinline]] void addDefaults(Json& object, const Field& group) {
  for (const Field& field : group.fields) {
    if (hasDefault(field) && object.find(field.key) == nullptr) object.append(field.key, defaultOf(field));
  }
}

[[gnu::noinline]] void addTableDefaults(Json& object, const Field& group) {
  for (const Field& table : group.fields) {
    if (table.kind != Kind::table || object.find(table.key) == nullptr) continue;
    for (const Field& column : table.fields) {
      if (hasDefault(column)) object[Node::kDefaultsKey][table.key][column.key] = defaultOf(column);
    }
  }
}

// Pairs an object's members with a group's fields. One serves all the rows of a table.
class Columns {
 public:
  explicit Columns(const Field& group) : group(group), columns_(group.fields.size()) {
    for (std::size_t i = 0; i < columns_.size(); ++i) columns_[i].key = group.fields[i].key;
  }

  /// False if the object has a member that is unknown, or given twice.
  bool match(Json& object) {
    for (Column& column : columns_) column.value = nullptr;
    bool exact = true;
    std::size_t last = 0;
    for (Json::Member& member : object.members()) {
      const std::size_t found = indexOf(member.key, last);
      if (found == columns_.size()) {
        exact = false;
        continue;
      }
      exact = exact && columns_[found].value == nullptr;
      columns_[found].value = &member.value;
      last = columns_[last].next = found;
    }
    return exact;
  }

  /// The matched object's value for a field, if it has one.
  Json* valueOf(std::size_t field) const { return columns_[field].value; }

  const Field& group;

 private:
  struct Column {
    std::string_view key;
    Json* value = nullptr;
    std::size_t next = 0;  // the column that followed this one last time, and so most likely does again
  };

  std::size_t indexOf(std::string_view key, std::size_t last) const {
    if (!columns_.empty() && same(columns_[columns_[last].next].key, key)) return columns_[last].next;
    std::size_t index = 0;
    while (index < columns_.size() && !same(columns_[index].key, key)) ++index;
    return index;
  }

  std::vector<Column> columns_;
};

// What is seldom run is kept out of line, so that the rest is small and a browser optimises it soon.
class Validator {
 public:
  Validator(const Json& inputs, Errors& errors) : inputs_(inputs), errors_(errors) {}

  [[gnu::noinline]] void check(Json& value, const Field& field, const Place& place) {
    const std::string fault = faultOf(value, field, place);
    if (fault.empty()) return;
    errors_.add(place.pointer(), fault);
    value = Json();
  }

 private:
  // The rows that references into one table may name.
  struct Source {
    const char* table;
    bool given;
    Names names;
  };

  [[gnu::noinline]] void refuse(const Place& place, std::string_view subject, const char* predicate) {
    errors_.add(place.pointer(), std::string(subject) + predicate);
  }

  [[gnu::noinline]] static std::string needs(const char* what, const Json& value, const Field& field) {
    return std::string(field.label) + " must be " + what + ", not " + shown(value) + ".";
  }

  std::string faultOf(Json& value, const Field& field, const Place& place) {
    switch (field.kind) {
      case Kind::number:
      case Kind::integer:
      case Kind::probability:
        return value.isNumber() ? numberFault(value.numberOr(0), field) : needs("a number", value, field);
      case Kind::flag:
        return value.isFlag() ? "" : needs("true or false", value, field);
      case Kind::text:
      case Kind::name:
        return value.isText() ? textFault(value.text(), field) : needs("text", value, field);
      case Kind::reference:
        return value.isText() ? referenceFault(value.text(), field) : needs("a name", value, field);
      case Kind::choice:
        return choiceFault(value, field);
      case Kind::names:
      case Kind::numbers:
      case Kind::table:
        return value.isList() ? listFault(value.items(), field, place) : needs("a list", value, field);
      case Kind::group:
      case Kind::variant:
        if (!value.isObject()) return needs("an object", value, field);
        field.kind == Kind::group ? checkGroup(value, field, place) : checkVariant(value, field, place);
        return "";
    }
    return "";
  }

  static std::string textFault(const std::string& text, const Field& field) {
    const auto isSpace = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    if (field.minCount > 0 && std::all_of(text.begin(), text.end(), isSpace)) return "Enter a name.";
    const auto most = static_cast<std::size_t>(field.maxCount);
    if (text.size() <= most || characterCount(text) <= most) return {};
    return tooLong(field);
  }

  [[gnu::noinline]] static std::string tooLong(const Field& field) {
    return std::string(field.label) + " is longer than the limit of " + show(field.maxCount) + " characters.";
  }

  [[gnu::noinline]] static std::string choiceFault(const Json& value, const Field& field) {
    if (value.isText() && field.find(value.text()) != nullptr) return {};
    std::vector<std::string> keys = keysOf(field);
    for (std::string& key : keys) key = quote(key);
    return needs(listOf(keys, "or").c_str(), value, field);
  }

  [[gnu::noinline]] const Source& sourceOf(const char* table) {
    for (const Source& source : sources_) {
      if (source.table == table || std::string_view(source.table) == table) return source;
    }
    const Node inputs(&inputs_);
    sources_.push_front({table, static_cast<bool>(inputs[table]), Names(inputs.rows(table))});
    return sources_.front();
  }

  std::string referenceFault(const std::string& name, const Field& field) {
    const Source& source = sourceOf(field.source);
    if (!source.given || source.names.find(name) >= 0) return {};  // a missing table has its own error
    return unknownName(name, source.names);
  }

  [[gnu::noinline]] std::string unknownName(const std::string& name, const Names& names) const {
    const bool suggest = errors_.list().size() < kMostSuggestions;
    const std::string near =
        suggest ? nearest(name, names.flagged(std::vector<bool>(names.size(), true))) : "";
    return "Nothing here is named " + quote(name) + "." + didYouMean(near);
  }

  [[gnu::noinline]] std::string listFault(std::span<Json> list, const Field& field, const Place& place) {
    if (field.kind != Kind::names) {
      const std::string things = field.kind == Kind::table ? " row" : " value";
      if (list.size() > static_cast<std::size_t>(field.maxCount)) {
        return std::string(field.label) + " has " + std::to_string(list.size()) + things +
               "s; the limit is " + std::to_string(field.maxCount) + ".";
      }
      if (list.size() < static_cast<std::size_t>(field.minCount)) {
        return std::string(field.label) + " needs at least " + std::to_string(field.minCount) + things +
               (field.minCount == 1 ? "." : "s.");
      }
    }
    field.kind == Kind::table ? checkRows(list, field, place) : checkValues(list, field, place);
    return "";
  }

  [[gnu::noinline]] void checkRows(std::span<Json> rows, const Field& table, const Place& place) {
    const Field anyRow = field::group("", "A row");
    const Field* nameColumn = table.find("name");
    const bool named = nameColumn != nullptr && nameColumn->kind == Kind::name;
    Columns columns(table);
    Names seen;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const Place at = place.row(row);
      rows[row].isObject() ? checkMembers(rows[row], columns, at) : check(rows[row], anyRow, at);
      if (!named) continue;
      const std::string& name = Node(&rows[row]).text("name");
      if (name.empty() || seen.addIfNew(name)) continue;
      refuse(at.child("name"), quote(name), " is already the name of another row. Rename one.");
    }
  }

  [[gnu::noinline]] void checkValues(std::span<Json> values, const Field& list, const Place& place) {
    Field item(list);
    item.kind = list.kind == Kind::names ? Kind::reference : Kind::number;
    Names seen;
    for (std::size_t i = 0; i < values.size(); ++i) {
      check(values[i], item, place.row(i));
      if (values[i].isText() && !seen.addIfNew(values[i].text())) {
        refuse(place.row(i), shown(values[i]), " is listed twice.");
      }
    }
  }

  [[gnu::noinline]] void checkVariant(Json& object, const Field& field, const Place& place) {
    const Field* chosen = field.find(Node(&object).text("type"));
    if (chosen == nullptr) {
      const Json* type = object.find("type");
      errors_.add(place.pointer() + "/type", type != nullptr ? choiceFault(*type, field) : "Choose a type.");
      object = Json();
      return;
    }
    Json type = object.take("type");
    checkGroup(object, *chosen, place);
    object.append("type", std::move(type));
  }

  [[gnu::noinline]] void checkGroup(Json& object, const Field& group, const Place& place) {
    Columns columns(group);
    checkMembers(object, columns, place);
  }

  [[gnu::noinline]] void checkMembers(Json& object, Columns& columns, const Place& place) {
    const std::vector<Field>& fields = columns.group.fields;
    const bool exact = columns.match(object);
    bool hasTables = false;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      const Field& field = fields[i];
      Json* const value = columns.valueOf(i);
      hasTables = hasTables || field.kind == Kind::table;
      if (value != nullptr && !value->isNull()) {
        if (field.numeric() && value->isNumber() && fits(value->numberOr(0), field)) continue;
        check(*value, field, place.child(field.key));
      } else if (hasDefault(field)) {
        if (value != nullptr) *value = defaultOf(field);
      } else if (field.required) {
        refuse(place.child(field.key), field.label, " needs a value.");
      }
    }
    if (!exact) dropExtras(object, columns.group, place);
    if (!place.isIndex) addDefaults(object, columns.group);
    if (hasTables) addTableDefaults(object, columns.group);
  }

  // Refuses unknown members, in the order of their keys, and keeps the last of a member that is given twice.
  [[gnu::noinline]] void dropExtras(Json& object, const Field& group, const Place& place) {
    Json known = Json::object();
    std::set<std::string_view> strangers;
    for (Json::Member& member : object.members()) {
      if (group.find(member.key) != nullptr) {
        known[member.key] = std::move(member.value);
      } else if (errors_.list().size() < Errors::kMost) {
        strangers.insert(member.key);
      }
    }
    for (const std::string_view key : strangers) {
      if (errors_.list().size() >= Errors::kMost) break;
      errors_.add(place.child(key).pointer(),
                  quote(key) + " is not a known field." + didYouMean(nearest(key, keysOf(group))));
    }
    object = std::move(known);
  }

  const Json& inputs_;
  Errors& errors_;
  std::forward_list<Source> sources_;
};

}  // namespace

void validate(Json& value, const Field& field, const std::string& path, const Json& inputs, Errors& errors) {
  Validator(inputs, errors).check(value, field, Place{nullptr, path});
}

[[gnu::noinline]] std::string numberFault(double value, const Field& field) {
  if (fits(value, field)) return "";
  const bool low = isTooLow(value, field);
  const bool high = isTooHigh(value, field);
  const bool isRate = field.kind == Kind::probability;
  const auto written = [&](double number) { return isRate ? showPercent(number, 10) : show(number, 10); };
  const std::string rule = low    ? (field.minExcluded ? "above " : "at least ") + written(field.min)
                           : high ? (field.maxExcluded ? "below " : "at most ") + written(field.max)
                                  : "a whole number";
  const std::string hint = isRate && value > 1 && value <= 100
                               ? " For " + show(value) + "%, write " + show(value / 100) + "."
                               : "";
  return std::string(field.label) + " must be " + rule + ", not " + written(value) + "." + hint;
}

}  // namespace qualopt
