#include "models/batch_sampling/search/surface.hpp"

#include <algorithm>
#include <cmath>

#include "common/statistics.hpp"
#include "models/batch_sampling/small_code.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {

std::vector<Point> boxBehnken(const Region& region) {
  Point centre;
  for (int factor = 0; factor < 3; ++factor)
    centre[factor] = std::round((region.low[factor] + region.high[factor]) / 2);
  std::vector<Point> points(15, centre);
  for (int run = 0; run < 12; ++run) {
    const int first = run / 4;
    const int second = (first + 1) % 3;
    points[run][first] = (run % 2 == 0 ? region.low : region.high)[first];
    points[run][second] = (run % 4 < 2 ? region.low : region.high)[second];
  }
  return points;
}

Surface::Surface(const Region& region, const std::vector<Point>& points, const std::vector<double>& costs) {
  for (int factor = 0; factor < 3; ++factor) {
    centre_[factor] = (region.low[factor] + region.high[factor]) / 2;
    halfWidth_[factor] = (region.high[factor] - region.low[factor]) / 2;
  }
  std::vector<double> terms;
  Tally all;
  Tally here;
  for (std::size_t run = 0; run < points.size(); ++run) {
    for (const double term : termsAt(points[run])) terms.push_back(term);
    all.add(costs[run]);
    here.add(costs[run]);
    if (run + 1 < points.size() && points[run + 1] == points[run]) continue;
    pureError_.squares += here.variance() * (here.count() - 1);
    pureError_.degrees += here.count() - 1;
    here = {};
  }
  total_ = {all.variance() * (all.count() - 1), all.count() - 1};
  fit_ = fitLeastSquares(terms, costs);
}

std::array<double, Surface::kTerms> Surface::termsAt(const Point& point) const {
  std::array<double, 4> coded{1, 1, 1, 1};
  for (int factor = 0; factor < 3; ++factor)
    coded[factor] = (point[factor] - centre_[factor]) / halfWidth_[factor];
  std::array<double, kTerms> terms{};
  for (int term = 0; term < kTerms; ++term) terms[term] = coded[kFactors[term][0]] * coded[kFactors[term][1]];
  return terms;
}

double Surface::at(const Point& point) const {
  const std::array<double, kTerms> terms = termsAt(point);
  double cost = 0;
  for (int term = 0; term < kTerms; ++term) cost += fit_.coefficients[term] * terms[term];
  return cost;
}

Point Surface::lowest(const Region& bounds) const {
  // The minimum over a rectangle is the stationary point, or that of an edge, or a corner.
  const std::array<double, kTerms> beta = coefficients();
  const double n = bounds.low[2];
  const double alongQ = beta[1] + beta[8] * n;
  const double alongZ = beta[2] + beta[9] * n;
  const double inside =
      (beta[7] * alongZ - 2 * beta[5] * alongQ) / (4 * beta[4] * beta[5] - beta[7] * beta[7]);
  const auto bestQ = [&](double z) { return -(alongQ + beta[7] * z) / (2 * beta[4]); };
  const auto within = [&](double value, int factor) {
    return value > bounds.low[factor] ? std::min(std::round(value), bounds.high[factor]) : bounds.low[factor];
  };
  Point best = bounds.low;
  for (const double size :
       {bounds.low[0], bounds.high[0], inside, bestQ(bounds.low[1]), bestQ(bounds.high[1])}) {
    const double q = within(size, 0);
    for (const double level : {bounds.low[1], bounds.high[1], -(alongZ + beta[7] * q) / (2 * beta[5])}) {
      const Point point{q, within(level, 1), n};
      if (at(point) < at(best)) best = point;
    }
  }
  return best;
}

std::array<double, Surface::kTerms> Surface::coefficients() const {
  // A coded factor is slope × value + offset, and "no factor" is 0 × value + 1.
  const auto slope = [&](int factor) { return factor < 3 ? 1 / halfWidth_[factor] : 0; };
  const auto offset = [&](int factor) { return factor < 3 ? -centre_[factor] / halfWidth_[factor] : 1; };
  std::array<double, kTerms> beta{};
  for (int term = 0; term < kTerms; ++term) {
    const auto [i, j] = kFactors[term];
    const double coded = fit_.coefficients[term];
    beta[0] += coded * offset(i) * offset(j);
    if (i < 3) beta[1 + i] += coded * slope(i) * offset(j);
    if (j < 3) beta[1 + j] += coded * slope(j) * offset(i);
    beta[term] += coded * slope(i) * slope(j);
  }
  return beta;
}

Surface::Variation Surface::ofTerm(int term) const {
  return {fit_.coefficients[term] * fit_.coefficients[term] / fit_.varianceFactors[term], 1};
}

double Surface::standardizedEffect(int term) const {
  return fit_.coefficients[term] / std::sqrt(fit_.varianceFactors[term] * residual().meanSquare());
}

Surface::Variation Surface::lackOfFit() const {
  return {std::max(0.0, residual().squares - pureError_.squares), residual().degrees - pureError_.degrees};
}

double Surface::adjustedRSquared() const {
  return total_.squares > 0 ? 1 - residual().meanSquare() / total_.meanSquare() : 1;
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
