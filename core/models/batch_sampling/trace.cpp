#include "models/batch_sampling/trace.hpp"

#include <algorithm>

#include "models/batch_sampling/small_code.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {

Trace::Trace(const System& system, Replication run, std::uint64_t seed, int breakdowns) {
  const double drain = system.drainRate(run.outgoing);
  const double lotTime = run.policy.batchSize / drain;
  const double eventTime = 1 / eventRate(system, run);
  Breakdowns machine(system, seed, run.number);
  double end = 20 * lotTime;
  run.warmUp = 0;
  // A breakdown millions of lots away is not worth the wait.
  if (machine.next() < 2e6 * eventTime) {
    run.warmUp = std::max(0.0, machine.next() - 4 * lotTime);
    double recovered = 0;
    for (int i = 0; i < breakdowns; ++i) {
      const double failed = machine.next();
      machine.advance();
      const double stretched = system.maxProductionRate / (system.maxProductionRate - drain);
      recovered = std::max(recovered, failed) + (machine.next() - failed) * stretched;
      machine.advance();
    }
    end = recovered + 5 * lotTime;
  }
  run.horizon = std::min(end - run.warmUp, 2000 * eventTime);
  simulate(system, run, seed, this);
}

void Trace::stretch(const Stretch& stretch) {
  if (stretch.duration > 0) stretches.push_back(stretch);
}

void Trace::lot(double finished, double arrives, double defectRate, bool accepted) {
  lots.push_back({finished, arrives, defectRate, accepted});
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
