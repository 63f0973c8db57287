#include "schema/field.hpp"

namespace qualopt {

Field::Field(Kind kind, const char* key, const char* label) : kind(kind), key(key), label(label) {}
[[gnu::noinline]] Field::Field(const Field&) = default;
[[gnu::noinline]] Field::Field(Field&&) noexcept = default;
[[gnu::noinline]] Field::~Field() = default;

Field&& Field::symbol(const char* text) && {
  symbolText = text;
  return std::move(*this);
}

Field&& Field::unit(const char* text) && {
  unitText = text;
  return std::move(*this);
}

Field&& Field::help(const char* text) && {
  helpText = text;
  return std::move(*this);
}

Field&& Field::intervalOf(const char* sibling) && {
  intervalOfKey = sibling;
  return std::move(*this);
}

Field&& Field::sampleOf(const char* sibling) && {
  sampleOfKey = sibling;
  return std::move(*this);
}

Field&& Field::behind(const char* phrase) && {
  switchText = phrase;
  return std::move(*this);
}

Field&& Field::atLeast(double limit) && {
  min = limit;
  return std::move(*this);
}

Field&& Field::above(double limit) && {
  minExcluded = true;
  return std::move(*this).atLeast(limit);
}

Field&& Field::atMost(double limit) && {
  max = limit;
  return std::move(*this);
}

Field&& Field::below(double limit) && {
  maxExcluded = true;
  return std::move(*this).atMost(limit);
}

Field&& Field::anySign() && { return std::move(*this).atLeast(-kLargestNumber); }

Field&& Field::count(int least, int most) && {
  minCount = least;
  maxCount = most;
  return std::move(*this);
}

Field&& Field::optional() && {
  required = false;
  return std::move(*this);
}

Field&& Field::orElse(double value) && {
  defaultNumber = value;
  return std::move(*this).optional();
}

Field&& Field::orChoice(const char* value) && {
  defaultChoice = value;
  return std::move(*this).optional();
}

Field&& Field::with(Field&& field) && {
  fields.push_back(std::move(field));
  return std::move(*this);
}

const Field* Field::find(std::string_view childKey) const {
  for (const Field& child : fields) {
    if (childKey == child.key) return &child;
  }
  return nullptr;
}

namespace field {

using Kind = Field::Kind;

Field number(const char* key, const char* label) { return {Kind::number, key, label}; }
Field money(const char* key, const char* label) { return number(key, label).unit("{currency}"); }
Field duration(const char* key, const char* label) { return number(key, label).unit("{time}"); }
Field perTime(const char* key, const char* label) { return number(key, label).unit("units/{time}"); }
Field moneyPerTime(const char* key, const char* label) {
  return number(key, label).unit("{currency}/{time}");
}
Field integer(const char* key, const char* label) { return Field(Kind::integer, key, label).atMost(2e9); }
Field probability(const char* key, const char* label) {
  return Field(Kind::probability, key, label).atMost(1);
}
Field halfWidth(const char* key, const char* figure) { return number(key, "± (95%)").intervalOf(figure); }
Field unitsInspected(const char* rate) {
  return number("unitsInspected", "Counted on")
      .unit("units")
      .atLeast(1)
      .optional()
      .sampleOf(rate)
      .behind("Some rates come from counts")
      .help("How many units the rate was counted on. The fewer, the less sure it is.");
}
Field flag(const char* key, const char* label) { return {Kind::flag, key, label}; }
Field text(const char* key, const char* label) {
  return Field(Kind::text, key, label).count(0, kLongestName);
}
Field name(const char* label) { return Field(Kind::name, "name", label).count(1, kLongestName); }
Field choice(const char* key, const char* label) { return {Kind::choice, key, label}; }
Field option(const char* key, const char* label) { return group(key, label); }
Field numbers(const char* key, const char* label) { return Field(Kind::numbers, key, label).count(0, 10000); }
Field group(const char* key, const char* label) { return {Kind::group, key, label}; }
Field variant(const char* key, const char* label) { return {Kind::variant, key, label}; }

Field reference(const char* key, const char* label, const char* table) {
  Field result(Kind::reference, key, label);
  result.source = table;
  return result;
}

Field names(const char* key, const char* label, const char* table) {
  Field result = reference(key, label, table).optional();
  result.kind = Kind::names;
  return result;
}

Field decision(const char* key, const char* label) {
  return choice(key, label)
      .with(option("auto", "If it pays"))
      .with(option("always", "Always"))
      .with(option("never", "Never"))
      .orChoice("auto");
}

Field table(const char* key, const char* label, const char* rowLabel) {
  Field result(Kind::table, key, label);
  result.rowLabel = rowLabel;
  return std::move(result).count(0, 10000);
}

}  // namespace field
}  // namespace qualopt
