#pragma once

#include <string>
#include <vector>

#include "engine/case.hpp"

namespace qualopt {

/// A numeric input of a case that an analysis changes in place. With a star in place of the row number
/// it is a whole column, and its value is a factor on the numbers given.
class Parameter {
 public:
  /// Throws `Errors` at `errorPath` if the pointer leads to no such input.
  Parameter(Case& theCase, const std::string& pointer, const std::string& errorPath);

  bool isWhole() const { return !isColumn_ && field_->kind == Field::Kind::integer; }
  /// Why the value is out of range, or "".
  std::string fault(double value) const;
  /// A column's scaled numbers stop at the ends of their range: no yield exceeds 100%.
  void set(double value);
  void restore();

 private:
  /// Finds the cells afresh, since they move when another parameter adds one beside them.
  void locate();
  void collect(Json& value, const Field& field, std::string_view rest);

  Case& case_;
  std::string pointer_;
  const Field* field_ = nullptr;
  bool isColumn_ = false;
  std::vector<Json*> cells_;
  std::vector<Json> given_;
};

}  // namespace qualopt
