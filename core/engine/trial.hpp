#pragma once

#include <memory>

#include "engine/case.hpp"

namespace qualopt {

/// What one solve or one pricing came to, in terms that are the same for every model.
struct Outcome {
  /// The status, objective, plan and single figures, as an analysis reports them.
  Record summary;
  /// The objective with the sign that makes less better; infinite if there is no valid plan.
  double loss = kInfinity;
  /// The yes/no part of the plan; null if there is no valid plan.
  Json decisions;
  /// False if a time limit cut the search short.
  bool settled = true;
  bool simulated = false;
};

/// A case whose inputs an analysis has changed, read afresh. Inputs that contradict each other make every
/// outcome "invalid", which analyses treat as one more stretch without a plan.
class Trial {
 public:
  explicit Trial(const Case& theCase);

  Outcome solve() const;
  Outcome price(const Json& plan) const;
  /// The loss of `price(plan)`, without the cost of writing its summary.
  double lossOf(const Json& plan) const;

 private:
  Result compute(const Json* plan) const;
  Outcome attempt(const Json* plan) const;

  const Case& case_;
  Errors errors_;
  std::unique_ptr<Problem> problem_;
};

/// Whether the model's plans have a yes/no part.
bool hasDecisions(const Model& model);

}  // namespace qualopt
