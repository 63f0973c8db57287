#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace qualopt {

/// The usual limit on an input, which keeps products of a few inputs far from overflow.
inline constexpr double kLargestNumber = 1e15;
inline constexpr int kLongestName = 200;

/// A chain of setters inlined at each of several hundred fields would double the size of the WebAssembly.
#define QUALOPT_SETTER [[gnu::noinline]] Field&&

/// One input or output, described once. Validation, forms, file headers and types all come from this.
/// Texts are string literals. A unit may hold {currency}, {time}, {period} and {measure}, which the case
/// fills in.
struct Field {
  enum class Kind : std::uint8_t {
    number,
    integer,
    probability,  ///< a fraction, which people may type as a percentage
    flag,
    text,
    name,       ///< a row's own name, unique in its table
    reference,  ///< the name of a row of the input table `source`
    names,      ///< a set of such names: one yes/no decision for each row of `source`
    choice,     ///< the key of one of `fields`
    numbers,
    table,    ///< rows, whose columns are `fields`
    group,    ///< an object with `fields`
    variant,  ///< an object whose "type" is the key of one of `fields`, with that one's fields
  };

  Kind kind = Kind::number;
  const char* key = "";
  const char* label = "";
  const char* symbolText = "";
  const char* unitText = "";
  const char* helpText = "";
  const char* source = "";
  const char* rowLabel = "";
  const char* intervalOfKey = "";
  const char* sampleOfKey = "";
  const char* switchText = "";
  double min = 0;
  double max = kLargestNumber;
  bool minExcluded = false;
  bool maxExcluded = false;
  int minCount = 0;  ///< rows of a table, or values of a list
  int maxCount = 0;  ///< as above, or characters of a text
  bool required = true;
  std::optional<double> defaultNumber;
  const char* defaultChoice = nullptr;
  std::vector<Field> fields;

  Field(Kind kind, const char* key, const char* label);
  Field(const Field&);
  Field(Field&&) noexcept;
  ~Field();

  QUALOPT_SETTER symbol(const char* text) &&;
  QUALOPT_SETTER unit(const char* text) &&;
  QUALOPT_SETTER help(const char* text) &&;
  /// Marks this as half the width of the 95% interval of the figure `sibling`.
  QUALOPT_SETTER intervalOf(const char* sibling) &&;
  /// Marks this as the number of units on which the rate `sibling` was counted.
  QUALOPT_SETTER sampleOf(const char* sibling) &&;
  /// Keeps a rarely used input out of sight until the user switches on this plain phrase. Inputs may share
  /// one.
  QUALOPT_SETTER behind(const char* phrase) &&;
  QUALOPT_SETTER atLeast(double limit) &&;
  QUALOPT_SETTER above(double limit) &&;
  QUALOPT_SETTER atMost(double limit) &&;
  QUALOPT_SETTER below(double limit) &&;
  QUALOPT_SETTER anySign() &&;
  QUALOPT_SETTER count(int least, int most) &&;
  QUALOPT_SETTER optional() &&;
  QUALOPT_SETTER orElse(double value) &&;
  QUALOPT_SETTER orChoice(const char* value) &&;
  /// Adds a column, a member or an alternative.
  QUALOPT_SETTER with(Field&& field) &&;

  bool numeric() const { return kind == Kind::number || kind == Kind::integer || kind == Kind::probability; }
  const Field* find(std::string_view childKey) const;
};

/// Numbers are required, and from 0 to `kLargestNumber`, until a setter says otherwise.
namespace field {

Field number(const char* key, const char* label);
/// A number in {currency}.
Field money(const char* key, const char* label);
/// Numbers in {time}, in units/{time} and in {currency}/{time}.
Field duration(const char* key, const char* label);
Field perTime(const char* key, const char* label);
Field moneyPerTime(const char* key, const char* label);
Field integer(const char* key, const char* label);
Field probability(const char* key, const char* label);
/// The interval of a simulated figure: see `intervalOf`.
Field halfWidth(const char* key, const char* figure);
/// The column "unitsInspected", which says how well the column `rate` is known. No solver reads it.
Field unitsInspected(const char* rate);
Field flag(const char* key, const char* label);
Field text(const char* key, const char* label);
/// The column "name".
Field name(const char* label);
Field reference(const char* key, const char* label, const char* table);
/// Empty by default.
Field names(const char* key, const char* label, const char* table);
/// Takes its alternatives by `with(option(…))`.
Field choice(const char* key, const char* label);
Field option(const char* key, const char* label);
/// "auto", "always" or "never": see `Choice`.
Field decision(const char* key, const char* label);
Field numbers(const char* key, const char* label);
/// From 0 to 10,000 rows until `count` says otherwise. `rowLabel` names one row, as in "Add operation".
Field table(const char* key, const char* label, const char* rowLabel);
Field group(const char* key, const char* label);
/// Takes its alternatives by `with(group(type, label).with(…))`.
Field variant(const char* key, const char* label);

}  // namespace field
}  // namespace qualopt
