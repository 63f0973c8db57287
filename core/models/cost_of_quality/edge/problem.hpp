#pragma once

#include "models/cost_of_quality/system.hpp"
#include "schema/model.hpp"

namespace qualopt::cost_of_quality {

/// Each kind of cost as a key of the budgets and of the breakdown, and in words.
inline constexpr std::array<const char*, kKinds> kCostKeys{"prevention", "appraisal", "internalFailure",
                                                           "externalFailure"};
inline constexpr std::array<const char*, kKinds> kCostWords{"prevention", "appraisal", "internal failure",
                                                            "external failure"};

/// A system with the user's names for its parts.
struct NamedSystem {
  System system;
  Names failures;
  Names checkpoints;
  Names externalFailures;

  const std::string& nameOf(int decision) const {
    return decision < system.checkpointCount() ? checkpoints[decision]
                                               : failures[decision - system.checkpointCount()];
  }
  Plan readPlan(const Node& plan) const;
  /// The fields "prevent" and "inspect".
  Record planRecord(const Plan& plan) const;
};

class QualityProblem final : public Problem {
 public:
  explicit QualityProblem(NamedSystem named) : named_(std::move(named)) {}

  Result solve(Run& run) const override;
  Result evaluate(const Node& plan, Run& run) const override;
  Result simulate(const Node& plan, Run& run) const override;

  // The studies.
  Record curveStudy(const Node& parameters, const Node& plan, Run& run) const;
  Record traceStudy(const Node& parameters, const Node& plan, Run& run) const;
  Record lpStudy(const Node& parameters, const Node& plan, Run& run) const;

 private:
  NamedSystem named_;
};

/// The inputs of a random assembly tree.
Record treeStudy(const Node& parameters);

std::unique_ptr<Problem> read(const Node& inputs, Errors& errors);

}  // namespace qualopt::cost_of_quality
