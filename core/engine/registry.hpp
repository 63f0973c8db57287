#pragma once

#include <string_view>
#include <vector>

#include "schema/model.hpp"

namespace qualopt {

inline constexpr int kCaseVersion = 1;

/// Every model that was built in, with the options that all models share added to its own.
const std::vector<Model>& models();
/// The model with this id, or null.
const Model* findModel(std::string_view id);

/// The keys of a case that do not depend on its model: title, notes and units.
const Field& caseHeading();

}  // namespace qualopt
