#pragma once

#include <memory>

#include "schema/json.hpp"
#include "schema/model.hpp"

namespace qualopt {

/// How a call treats the case's own plan.
enum class PlanUse : std::uint8_t { ignored, optional, required };

/// A valid case, with its defaults filled in.
struct Case {
  const Model* model = nullptr;
  Json inputs;
  Json options;
  Json plan;  ///< null if there is none, or it is ignored
  std::unique_ptr<Problem> problem;

  /// Sets `search` to the case's limits.
  Run run(Search& search) const;
};

/// Throws `Errors` with every problem that the case has.
Case readCase(Json json, PlanUse planUse);

}  // namespace qualopt
