#pragma once

#include <string_view>
#include <vector>

#include "schema/model.hpp"

namespace qualopt {

inline constexpr int kCaseVersion = 1;

/// Every model that was built in, with the options that all models share added to its own.
std::vector<const Model*> models();
/// The model with this id, or null. No other is described for it, which shortens a first call.
const Model* findModel(std::string_view id);

/// The keys of a case that do not depend on its model: title, notes and units.
const Field& caseHeading();

}  // namespace qualopt
