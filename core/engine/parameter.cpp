#include "engine/parameter.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "common/text.hpp"
#include "schema/validate.hpp"

namespace qualopt {

using Kind = Field::Kind;

Parameter::Parameter(Case& theCase, const std::string& pointer, const std::string& errorPath)
    : case_(theCase), pointer_(pointer) {
  if (pointer.starts_with("/inputs/")) locate();
  if (cells_.empty()) {
    throw Errors(errorPath,
                 quote(pointer) +
                     " is not a number among the inputs. Give a pointer such as /inputs/TABLE/0/COLUMN, "
                     "or * as the row to scale a column that has values.");
  }
  for (const Json* cell : cells_) given_.push_back(*cell);
}

void Parameter::locate() {
  const std::string_view prefix = "/inputs";
  cells_.clear();
  collect(case_.inputs, case_.model->inputs, std::string_view(pointer_).substr(prefix.size()));
}

void Parameter::collect(Json& value, const Field& field, std::string_view rest) {
  if (rest.empty()) {
    if (!field.numeric() || (isColumn_ && !value.isNumber())) return;
    field_ = &field;
    cells_.push_back(&value);
    return;
  }
  const std::string_view step = rest.substr(1, rest.find('/', 1) - 1);
  rest.remove_prefix(step.size() + 1);
  if (field.kind == Kind::table && value.isList()) {
    const Field* column = rest.empty() ? nullptr : field.find(rest.substr(1));
    if (column == nullptr) return;
    isColumn_ = step == "*";
    std::size_t row = 0;
    const auto [end, fault] = std::from_chars(step.data(), step.data() + step.size(), row);
    const auto collectIn = [&](Json& cells) {
      Json& cell = cells[column->key];
      if (cell.isNull() && column->defaultNumber) cell = Json(*column->defaultNumber);
      collect(cell, *column, "");
    };
    if (isColumn_) {
      for (Json& each : value.items()) collectIn(each);
    } else if (fault == std::errc() && end == step.data() + step.size() && row < value.items().size()) {
      collectIn(value.items()[row]);
    }
    return;
  }
  const Field* group = field.kind == Kind::variant ? field.find(Node(&value).text("type"))
                       : field.kind == Kind::group ? &field
                                                   : nullptr;
  if (const Field* member = group == nullptr ? nullptr : group->find(step)) {
    collect(value[member->key], *member, rest);
  }
}

std::string Parameter::fault(double value) const {
  if (isColumn_) return value >= 0 ? "" : "A factor must be at least 0.";
  return numberFault(value, *field_);
}

void Parameter::set(double value) {
  locate();
  const double least = field_->minExcluded ? std::nextafter(field_->min, kInfinity) : field_->min;
  const double most = field_->maxExcluded ? std::nextafter(field_->max, -kInfinity) : field_->max;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const double number = std::clamp(isColumn_ ? value * given_[i].numberOr(0) : value, least, most);
    *cells_[i] = Json(field_->kind == Kind::integer ? std::round(number) : number);
  }
}

void Parameter::restore() {
  locate();
  for (std::size_t i = 0; i < cells_.size(); ++i) *cells_[i] = given_[i];
}

}  // namespace qualopt
