#include "models/cost_of_quality/polynomial.hpp"

#include <cmath>

#include "models/cost_of_quality/evaluate.hpp"

namespace qualopt::cost_of_quality {

double monomialCount(const Failure& failure) {
  return std::ldexp(failure.effectiveness < 1 ? 2 : 1, static_cast<int>(failure.detections.size()));
}

std::vector<Monomial> expand(const System& system, const Failure& failure) {
  const double recurring = failure.probability * failure.recurrence;
  const double curable = failure.probability - recurring;
  const double escape = escapeCost(system, failure);
  std::vector<Monomial> monomials;
  for (unsigned subset = 0; subset < 1U << failure.detections.size(); ++subset) {
    std::vector<int> checkpoints;
    double sign = 1;  // q_S of (7)
    double correction = 0;
    for (std::size_t k = 0; k < failure.detections.size(); ++k) {
      if ((subset >> k & 1) == 0) continue;
      checkpoints.push_back(failure.detections[k].checkpoint);
      sign *= -failure.detections[k].probability;
      correction = failure.detections[k].correctionCost;
    }
    const double internal = -sign * correction * (curable + (checkpoints.size() == 1 ? recurring : 0));
    const double external = sign * escape * (curable + (checkpoints.empty() ? recurring : 0));
    // 1 − f x = (1 − f) + f (1 − x)
    for (const bool ifUnprevented : {false, true}) {
      const double share = ifUnprevented ? failure.effectiveness : 1 - failure.effectiveness;
      if (share > 0)
        monomials.push_back({checkpoints, ifUnprevented, {0, 0, internal * share, external * share}});
    }
  }
  return monomials;
}

}  // namespace qualopt::cost_of_quality
