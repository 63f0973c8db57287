#include "models/batch_sampling/textbook.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/small_code.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {
namespace {

// The lot size at which `perLot` for each lot balances C⁺ on a mean stock of `held` half lots.
std::optional<double> balanced(const System& system, double perLot, double demand, double held) {
  const double size = std::round(std::sqrt(2 * perLot * demand / (system.holdingCost * held)));
  return size <= kLargestQuantity ? std::optional(std::max(1.0, size)) : std::nullopt;
}

}  // namespace

std::optional<double> textbookBatchSize(const System& system) {
  return balanced(system, system.transportCost, system.demandRate,
                  1 - system.demandRate / system.maxProductionRate);
}

std::vector<TextbookStep> textbookSteps(const System& system, const Policy& best, const Sorting& sorting,
                                        bool limited) {
  using Reason = TextbookStep::Reason;
  std::vector<TextbookStep> steps;
  std::optional<double> last = textbookBatchSize(system);
  const auto add = [&](Reason reason, std::optional<double> size) {
    if (!size || size == last) return;
    steps.push_back({reason, *size});
    last = size;
  };
  // Half a lot is in process and half a lot in stock, of which a planned backlog saves a part.
  const double held = 1 + system.backlogCost / (system.holdingCost + system.backlogCost);
  add(Reason::wholeLots, balanced(system, system.transportCost, system.demandRate, 2));
  add(Reason::backlog, balanced(system, system.transportCost, system.demandRate, held));

  // A lot's cost is a straight line in its size, and only the part at size 0 favours large lots. A sample of
  // the whole lot grows with it.
  Policy empty = best;
  empty.batchSize = 0;
  const double perLot =
      best.sampleSize < best.batchSize ? lotCosts(system, empty, sorting, 1).total() : system.transportCost;
  add(Reason::quality, balanced(system, perLot, system.drainRate(outgoingRate(best, sorting)), held));

  const bool disturbed = system.breakdownRate() > 0 || meanDelay(system, best, sorting) > 0;
  if (limited || disturbed) {
    add(limited ? Reason::limits : Reason::breakdowns, best.batchSize);
  } else if (!steps.empty()) {
    steps.back().batchSize = best.batchSize;  // they differ only by the rounding of Z
  }
  return steps;
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
