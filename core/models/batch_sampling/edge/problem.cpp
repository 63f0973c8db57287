#include "models/batch_sampling/edge/problem.hpp"

#include <algorithm>
#include <utility>

#include "common/text.hpp"

namespace qualopt::batch_sampling {
namespace {

// The shares of the usual work for placing the design's region, and for pricing a progress report.
constexpr double kPilotScale = 0.5;
constexpr double kReportScale = 0.05;

Errors atItsPlace(const Unsimulable& fault, const Run& run) {
  if (fault.cause == Unsimulable::Cause::breakdowns) {
    return {"/inputs/timeToFailure",
            "The machine would break down " + show(fault.figure, 3) +
                " times during one lot, and the limit is " + show(kMostBreakdownsPerLot) +
                ". Check the time unit, or count such short stops as a lower top rate."};
  }
  if (fault.cause == Unsimulable::Cause::warmUp) {
    return {"/options/warmUp", "The warm-up may be at most a million times the run length."};
  }
  return {
      run.options["horizon"] ? "/options/horizon" : "/options/warmUp",
      "These runs are too long to simulate. With this many replications, the warm-up and the run length may "
      "add up to " +
          show(fault.figure * 0.99, 3) + "."};
}

// Under a pool each round replays the solver and sends its jobs as text, which takes longer than the usual
// runs.
bool worthSpreading(const Run& run) {
  const Effort effort = readEffort(run);
  return effort.horizon || effort.warmUp || effort.replications > 2 * Effort().replications ||
         run.options.text("method") == "response-surface";
}

// A search that is never replayed reports its first two plans at once, as they differ the most.
Listener listenerFor(Simulator& simulator, Run& run) {
  if (!run.report) return nullptr;
  return [&, early = simulator.spreads ? 0 : 2](const Policy& policy) mutable {
    if (!run.search.reportDue() && early == 0) return;
    early = std::max(0, early - 1);
    // Not on the pool, whose rounds must not depend on when reports fall due.
    const bool spreads = std::exchange(simulator.spreads, false);
    const double lots = simulator.lots;
    const Result result =
        resultOf(simulator, estimate(simulator, {policy}, {.scale = kReportScale})[0], false);
    simulator.spreads = spreads;
    simulator.lots = lots;
    run.report(result);
  };
}

Result answerOf(const Simulator& simulator, const Solution& solution, const Run& run) {
  const bool cutShort = solution.cutShort || solution.best.runs.size() < readEffort(run).replications;
  if (serviceMiss(simulator.system, solution.best) > 0) {
    if (cutShort) return {.warnings = {"The time limit came before a policy that keeps the service level."}};
    return serviceRefusal(simulator.system, solution);
  }
  Result result = resultOf(simulator, solution.best, run.brief);
  addComparisons(simulator.system, solution, run.brief, result);
  if (solution.proved) {
    result.status = Status::optimal;
    result.bound = result.objective;
  } else if (cutShort) {
    result.cutShort = true;
    result.warnings.emplace_back("The time limit cut the search short. More time may give a cheaper policy.");
  }
  return result;
}

// Where nothing costs anything to hold, no lot is too large.
void requireBoundedLots(const System& system) {
  if (system.holdingCost > 0 || system.transportCost == 0 || system.maxBatchSize < kLargestQuantity ||
      breakdownsPerLot(system, kLargestQuantity) <= kMostBreakdownsPerLot)
    return;
  throw Errors(
      "/inputs/holdingCost",
      "With no holding cost, a larger lot is always cheaper. Give a holding cost, or a largest lot.");
}

Region usualRegion(Simulator& simulator) {
  PlanTable table(simulator.system, simulator.quality);
  return regionAround(simulator.system,
                      optimise(simulator, table, simulator.system, kPilotScale, nullptr).policy);
}

Result byResponseSurface(Simulator& simulator, Run& run) {
  using Ending = Procedure::Ending;
  const Region region =
      readRegion(run.options, regionIsComplete(run.options) ? Region{} : usualRegion(simulator));
  const Procedure procedure = fitSurfaces(simulator, region, readEffort(run), listenerFor(simulator, run));
  if (!procedure.chosen) {
    if (procedure.ending == Ending::timeLimit)
      return {.warnings = {"The time limit came before the first fit."}};
    throw Errors(
        "/options/region",
        procedure.ending == Ending::unstable
            ? "The machine cannot keep up with some policies of this region. Raise its smallest sample."
        : procedure.ending == Ending::sampleTooLarge
            ? "The first fit already asks for a sample above the limit. Lower the region's largest sample."
            : "No policy in this region keeps the limits. Move it, or use the default method.");
  }
  const Policy& fitted = procedure.stages[*procedure.chosen].policy;
  Solution solution = solutionAt(simulator, fitted, readEffort(run));
  solution.cutShort = procedure.ending == Ending::timeLimit;
  if (serviceMiss(simulator.system, solution.best) > 0) {
    throw Errors("/options/method",
                 "The fitted policy cannot keep the service level within the highest stock target. Use the "
                 "default method.");
  }
  Result result = answerOf(simulator, solution, run);
  if (solution.best.policy.hedgingLevel > fitted.hedgingLevel) {
    result.warnings.push_back("The stock target is raised from the fitted " + show(fitted.hedgingLevel, 10) +
                              " to keep the service level.");
  }
  if (!run.brief) addProcedure(procedure, region, result);
  return result;
}

}  // namespace

Result BatchProblem::solve(Run& run) const {
  Simulator simulator(system_, run.search, run.seed);
  if (std::optional<Result> refused = refusal(simulator)) return std::move(*refused);
  requireBoundedLots(system_);
  simulator.spreads = worthSpreading(run);
  try {
    if (run.options.text("method") == "response-surface") return byResponseSurface(simulator, run);
    return answerOf(simulator,
                    findSolution(simulator, readEffort(run), run.brief, listenerFor(simulator, run)), run);
  } catch (const Unsimulable& fault) {
    throw atItsPlace(fault, run);
  }
}

Result BatchProblem::evaluate(const Node& plan, Run& run) const { return price(plan, run, false); }
Result BatchProblem::simulate(const Node& plan, Run& run) const { return price(plan, run, true); }

Result BatchProblem::price(const Node& plan, Run& run, bool asCheck) const {
  const Policy policy = readPolicy(plan);
  Simulator simulator(system_, run.search, run.seed);
  const Sorting sorting = simulator.quality.sorting(policy);
  simulator.spreads = asCheck || worthSpreading(run);
  Result result{.plan = planRecord(policy), .reason = breaches(system_, policy, sorting)};
  try {
    if (system_.stable(outgoingRate(policy, sorting))) {
      const Effort effort = readEffort(run);
      const Estimate found = estimate(simulator, {policy}, effort, asCheck ? Purpose::check : Purpose::price,
                                      run.search.timeLimit())[0];
      result = asCheck ? checkResultOf(simulator, found) : resultOf(simulator, found, run.brief);
      result.noteReplications(static_cast<int>(found.runs.size()), effort.replications);
      result.reason = breaches(system_, policy, sorting, &found);
    }
  } catch (const Unsimulable& fault) {
    throw atItsPlace(fault, run);
  }
  if (!result.reason.empty()) result.status = Status::infeasible;
  return result;
}

Job BatchProblem::work(const Job& job, Run& run) const {
  if (!worker_ || worker_->seed != run.seed) worker_.emplace(system_, run.search, run.seed);
  return worker_->work(job);
}

}  // namespace qualopt::batch_sampling
