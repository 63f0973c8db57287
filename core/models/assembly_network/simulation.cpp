#include "models/assembly_network/simulation.hpp"

#include <algorithm>

#include "common/random.hpp"
#include "models/assembly_network/accounts.hpp"

namespace qualopt::assembly_network {
namespace {

/// Units made and parts picked in one replication.
constexpr int kWork = 1'200'000;
constexpr int kLargestBatch = 40'000;
constexpr int kSmallestBatch = 50;
/// An operation that has started this many batches makes do with the units that have got through.
constexpr int kMostBatchesStarted = 8;

/// For each unit of a batch laid in a ring, the number of good units from it to the next defective one.
using Runs = std::vector<int>;

void measureRuns(const std::vector<char>& defective, Runs& runs) {
  const int size = static_cast<int>(defective.size());
  runs.resize(size);
  int run = static_cast<int>(std::find(defective.begin(), defective.end(), 1) - defective.begin());
  for (int unit = size - 1; unit >= 0; --unit) {
    run = defective[unit] ? 0 : std::min(size, run + 1);
    runs[unit] = run;
  }
}

/// Takes neighbouring units, so that none is taken twice. A quantity of 2.3 is 3 units three times in ten.
bool picksDefective(const Runs& runs, double quantity, Random& random) {
  const int size = static_cast<int>(runs.size());
  double count = std::floor(quantity);
  if (count < quantity && random.chance(quantity - count)) count += 1;
  return runs[random.integer(0, size - 1)] < std::min<double>(count, size);
}

/// What happened at one operation in one replication.
struct Counts {
  double started = 0;
  double defective = 0;
  double mended = 0;
  double scrappedDefective = 0;
  double scrappedGood = 0;
  double passedOn = 0;
  double escaped = 0;
};

/// Makes units until a batch has gone on, and leaves in `output` which of those are defective.
Counts makeBatch(const Inputs& inputs, const Stage& stage, bool inspected, const std::vector<Runs>& runs,
                 int batch, Random& random, std::vector<char>& output) {
  const Operation& operation = inputs.operations[stage.row];
  Counts counts;
  output.clear();
  while (output.size() < batch && counts.started < kMostBatchesStarted * batch) {
    counts.started += 1;
    bool bad = random.chance(operation.defectRate);
    for (const Link& part : stage.parts) bad |= picksDefective(runs[part.stage], part.quantity, random);
    if (bad) counts.defective += 1;
    if (inspected && random.chance(bad ? 1 - operation.falseAccept : operation.falseReject)) {
      if (operation.reworkShare > 0 && random.chance(operation.reworkShare)) {
        counts.mended += 1;
      } else {
        (bad ? counts.scrappedDefective : counts.scrappedGood) += 1;
        if (inputs.scrap == Scrap::remade) continue;
      }
      bad = false;  // it is mended, or a good unit takes its place
    }
    if (bad) counts.escaped += 1;
    output.push_back(static_cast<char>(bad));
  }
  counts.passedOn = static_cast<double>(output.size());
  return counts;
}

/// Scales each operation's counts to the units that its users draw from it, and tallies them with their
/// costs.
void tallyReplication(const Inputs& inputs, const Network& network, const Plan& plan,
                      const std::vector<Counts>& counts, Simulation& result) {
  std::vector<double> started(network.size());
  for (int j = network.size() - 1; j >= 0; --j) {
    double drawn = network.stages[j].sold;
    for (const Link& use : network.stages[j].uses) drawn += use.quantity * started[use.stage];
    started[j] = drawn * (counts[j].started / counts[j].passedOn);
  }
  Breakdown costs;
  for (int j = 0; j < network.size(); ++j) {
    const Stage& stage = network.stages[j];
    const Operation& operation = inputs.operations[stage.row];
    const Counts& count = counts[j];
    const double mended = started[j] * count.mended / count.started;
    result.unitsStarted[j].add(started[j]);
    result.reworkLoad[j].add(mended);
    result.defectRate[j].add(count.defective / count.started);
    result.outgoingDefectRate[j].add(count.escaped / count.passedOn);
    costs.externalFailure += stage.failureCost * count.escaped / count.passedOn;
    if (!plan[j]) continue;
    const double lossOfAll = started[j] * stage.station.unit.loss;
    costs.add({started[j] * operation.inspectionCost, lossOfAll * count.scrappedDefective / count.started,
               lossOfAll * count.scrappedGood / count.started, mended * operation.reworkCost,
               operation.inspectionFixedCost});
  }
  result.inspection.add(costs.inspection);
  result.scrap.add(costs.scrap);
  result.falseRejects.add(costs.falseRejects);
  result.rework.add(costs.rework);
  result.fixedCost.add(costs.fixedCost);
  result.externalFailure.add(costs.externalFailure);
  result.cost.add(costs.total());
}

}  // namespace

Simulation simulate(const Inputs& inputs, const Network& network, const Plan& plan, std::uint64_t seed,
                    const Search& search) {
  Simulation result;
  const int steps = network.size() + static_cast<int>(inputs.flows.size());
  result.batch = std::clamp(kWork / steps, kSmallestBatch, kLargestBatch);
  for (auto* list :
       {&result.unitsStarted, &result.reworkLoad, &result.defectRate, &result.outgoingDefectRate})
    list->resize(network.size());
  std::vector<Runs> runs(network.size());
  std::vector<Counts> counts(network.size());
  std::vector<char> output;

  for (int replication = 0; replication < kReplications; ++replication) {
    for (int j = 0; j < network.size(); ++j) {
      const Stage& stage = network.stages[j];
      Random random(seed, stage.row, replication);
      counts[j] = makeBatch(inputs, stage, plan[j], runs, result.batch, random, output);
      if (output.empty()) {
        result.blocked = j;
        return result;
      }
      measureRuns(output, runs[j]);
    }
    tallyReplication(inputs, network, plan, counts, result);
    if (++result.replications >= 2 && search.expired()) break;
  }
  return result;
}

}  // namespace qualopt::assembly_network
