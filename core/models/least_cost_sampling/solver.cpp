#include "models/least_cost_sampling/solver.hpp"

#include <algorithm>
#include <cmath>

#include "common/search_queue.hpp"
#include "models/least_cost_sampling/remainder.hpp"
#include "sampling/design.hpp"
#include "sampling/first_passing.hpp"

namespace qualopt::least_cost_sampling {
namespace {

using sampling::firstPassing;

// The cost is so flat near its least that the accuracy asked for would leave the sample size in doubt. Ranges
// are therefore dropped only within this share of it.
constexpr double kShareOfTolerance = 1e-3;
constexpr double kMostOpenGaps = 2e5;

// A sample size that has been tried.
struct Size {
  double n = 0;
  double leastAllowed = 0;  // acceptance numbers; there is none if the least passes the most
  double mostAllowed = 0;
  double freeNumber = 0;  // the best acceptance number without limits, and its R
  double freeRemainder = 0;
};

// The sample sizes strictly between two that have been tried.
struct Gap {
  Size low;
  Size high;
  double bound = 0;
};

class SizeSearch {
 public:
  SizeSearch(const Supply& supply, const LotMix& mix, Search& search)
      : supply_(supply), remainder_(supply, mix), search_(search) {}

  Solution run(const std::function<void(const Solution&)>& report) {
    const double lot = supply_.lotSize();
    const double fewest = supply_.risks.hasConsumer() ? sampling::design(supply_.risks, search_).bound : 0;
    if (fewest > lot) return state();
    const Size none{.n = -1, .mostAllowed = -1};
    const Size beyond{.n = lot + 1, .leastAllowed = lot, .mostAllowed = lot, .freeNumber = lot};
    const Size first = trySize(fewest, none, beyond);
    if (fewest < lot) open(first, trySize(lot, first, beyond), 0);
    while (!gaps_.empty() && !search_.expired()) {
      const Gap gap = gaps_.pop();
      if (isBeaten(gap.bound)) continue;
      // The best sample is seldom more than a small part of the lot.
      const double low = gap.low.n + 1;
      const double n = gap.high.n > 8 * low ? std::sqrt(low * gap.high.n) : (gap.low.n + gap.high.n) / 2;
      const Size middle = trySize(std::floor(n), gap.low, gap.high);
      open(gap.low, middle, gap.bound);
      open(middle, gap.high, gap.bound);
      if (report && search_.reportDue()) report(state());
    }
    return state();
  }

 private:
  Solution state() {
    best_.bound = std::min({best_.cost, setAside_, gaps_.leastBound()});
    return best_;
  }

  bool isBeaten(double bound) {
    const double slack = best_.plan ? kShareOfTolerance * search_.tolerance(best_.cost) : 0;
    if (bound < best_.cost - slack) return false;
    setAside_ = std::min(setAside_, bound);
    return true;
  }

  double lotCost(double n, double remainder) const {
    return n * remainder_.inspected() + (supply_.lotSize() - n) * remainder;
  }

  Size trySize(double n, const Size& low, const Size& high) {
    best_.sizesTried += 1;
    const sampling::Requirement& risks = supply_.risks;
    const auto between = [&](double Size::* number) {
      return low.*number + (high.*number - low.*number) * (n - low.n) / (high.n - low.n);
    };
    Size size{.n = n};
    size.leastAllowed =
        firstPassing(low.leastAllowed, std::min(n, high.leastAllowed) - 1, between(&Size::leastAllowed),
                     [&](double c) { return risks.protectsProducer(risks.plan(n, c)); });
    const auto tooLenient = [&](double c) {
      return !risks.protectsConsumer(risks.plan(n, c)) || !supply_.keepsAoql(risks.plan(n, c));
    };
    size.mostAllowed = firstPassing(low.mostAllowed + 1, std::min(n, high.mostAllowed),
                                    between(&Size::mostAllowed) + 1, tooLenient) -
                       1;
    size.freeNumber = remainder_.bestAcceptanceNumber(n, n, between(&Size::freeNumber));
    size.freeRemainder = remainder_.cost(n, n, size.freeNumber);
    if (size.leastAllowed > size.mostAllowed) return size;

    const double c = std::clamp(size.freeNumber, size.leastAllowed, size.mostAllowed);
    const double cost = lotCost(n, c == size.freeNumber ? size.freeRemainder : remainder_.cost(n, n, c));
    if (cost < best_.cost * (1 - 1e-13)) {
      best_.plan = risks.plan(n, c);
      best_.cost = cost;
    }
    return size;
  }

  void open(const Size& low, const Size& high, double inherited) {
    const double fewest = low.n + 1;
    const double most = high.n - 1;
    if (fewest > most || low.leastAllowed > high.mostAllowed) return;
    const auto boundFrom = [&](double remainder) {
      return std::min(lotCost(fewest, remainder), lotCost(most, remainder));
    };
    double bound = std::max(inherited, boundFrom(high.freeRemainder));
    if (isBeaten(bound)) return;
    if (low.freeNumber < low.leastAllowed || high.freeNumber > high.mostAllowed) {
      const double free = remainder_.bestAcceptanceNumber(fewest, most, low.freeNumber);
      const double c = std::clamp(free, low.leastAllowed, high.mostAllowed);
      bound = std::max(bound, boundFrom(remainder_.cost(fewest, most, c)));
      if (isBeaten(bound)) return;
    }
    gaps_.push({low, high, bound}, gaps_.mustDive(kMostOpenGaps));
  }

  const Supply& supply_;
  Remainder remainder_;
  Search& search_;
  SearchQueue<Gap> gaps_;
  Solution best_;
  double setAside_ = kInfinity;  // the least bound of the ranges that were dropped
};

}  // namespace

Solution cheapestPlan(const Supply& supply, const LotMix& mix, Search& search,
                      const std::function<void(const Solution&)>& report) {
  return SizeSearch(supply, mix, search).run(report);
}

}  // namespace qualopt::least_cost_sampling
