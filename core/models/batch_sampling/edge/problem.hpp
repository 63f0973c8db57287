#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "models/batch_sampling/response_surface.hpp"
#include "models/batch_sampling/solution.hpp"
#include "schema/distributions.hpp"
#include "schema/model.hpp"

namespace qualopt::batch_sampling {

class BatchProblem : public Problem {
 public:
  explicit BatchProblem(System system) : system_(std::move(system)) {}

  Result solve(Run& run) const override;
  Result evaluate(const Node& plan, Run& run) const override;
  Result simulate(const Node& plan, Run& run) const override;
  Job work(const Job& job, Run& run) const override;

  // The studies.
  Record traceStudy(const Node& parameters, const Node& plan, Run& run) const;
  Record costMapStudy(const Node& parameters, const Node& plan, Run& run) const;
  Record curvesStudy(const Node& parameters, const Node& plan, Run& run) const;

 private:
  /// The first of the runs that price a plan. Refuses one that cannot keep up with demand.
  Replication firstRun(const Node& plan) const;
  Result price(const Node& plan, Run& run, bool asCheck) const;

  System system_;
  /// The jobs of one call share their tables and random numbers.
  mutable std::optional<Simulator> worker_;
};

// read.cpp
std::unique_ptr<Problem> read(const Node& inputs, Errors& errors);
/// These throw `Errors`.
Policy readPolicy(const Node& plan);
Effort readEffort(const Run& run);
/// The options' region, with `usual` for the sides that they leave out.
Region readRegion(const Node& options, const Region& usual);
bool regionIsComplete(const Node& options);

// infeasibility.cpp
/// The answer to give if no policy can keep the limits.
std::optional<Result> refusal(const Simulator& simulator);
/// The answer to give if the search found none that keeps the least service level.
Result serviceRefusal(const System& system, const Solution& solution);
/// The limits that the policy breaks, or "". Its service level is known only with an estimate.
std::string breaches(const System& system, const Policy& policy, const Sorting& sorting,
                     const Estimate* estimate = nullptr);

// report.cpp
Record& setParts(Record& record, const Costs& costs);
Record planRecord(const Policy& policy);
Result resultOf(const Simulator& simulator, const Estimate& estimate, bool brief);
/// With the quality costs and figures that the simulated lots really had.
Result checkResultOf(const Simulator& simulator, Estimate estimate);
void addProcedure(const Procedure& procedure, const Region& region, Result& result);

// comparisons.cpp
/// Sets the answer beside no sampling, no caps and the textbook.
void addComparisons(const System& system, const Solution& solution, bool brief, Result& result);

}  // namespace qualopt::batch_sampling
