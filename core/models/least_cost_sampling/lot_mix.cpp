#include "models/least_cost_sampling/lot_mix.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "common/statistics.hpp"

namespace qualopt::least_cost_sampling {
namespace {

// Half of the eight-point Gauss–Legendre rule on [−1, 1].
constexpr std::array kGaussPoints{0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                                  0.9602898564975363};
constexpr std::array kGaussWeights{0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                                   0.1012285362903763};

// Finding a pole or the narrowest peak takes a few hundred halvings.
constexpr int kMostHalvings = 2000;

// Puts Gauss points on each panel of rates, and halves a panel until they give the share and the mean that
// the distribution is known to have there. That finds corners, poles and narrow peaks without being told of
// them. The distribution's own sums may be too noisy ever to agree, as are a beta's at parts per million. If
// the halvings run out, it therefore starts again and allows for ten times the noise.
class Mixer {
 public:
  Mixer(const Distribution& rates, double narrowest) : rates_(rates), narrowest_(narrowest) {
    // The distribution's own sums lose digits as it narrows.
    const double room = std::min(rates.mean(), 1 - rates.mean());
    const double sharpness = rates.variance() > 0 ? room * room / rates.variance() : 1;
    noise_ = 1e-13 * std::clamp(sharpness, 1.0, 1e7);
  }

  // `edges` rise to 1.
  LotMix over(const std::vector<double>& edges) {
    while (!covers(edges)) {
      noise_ *= 10;
      negligible_ *= 10;
    }
    std::sort(mix_.begin(), mix_.end(), [](const LotKind& a, const LotKind& b) { return a.rate < b.rate; });
    return std::move(mix_);
  }

 private:
  struct Edge {
    double rate = 0;
    Distribution::Below below;
  };

  bool covers(const std::vector<double>& edges) {
    mix_.clear();
    halvings_ = 0;
    Edge low;
    for (const double rate : edges) {
      if (rate <= low.rate) continue;
      const Edge high{rate, rates_.below(rate)};
      addPanel(low, high);
      if (halvings_ > kMostHalvings) return false;
      low = high;
    }
    if (low.below.chance < 1) mix_.push_back({1, 1 - low.below.chance});
    return true;
  }

  void addPanel(const Edge& low, const Edge& high) {
    const double share = high.below.chance - low.below.chance;
    const double mean = high.below.mean - low.below.mean;
    if (share <= 0) return;
    const double half = (high.rate - low.rate) / 2;
    const double middle = low.rate + half;
    if (half < narrowest_ || (share < negligible_ && mean <= negligible_ * rates_.mean())) {
      mix_.push_back({std::clamp(mean / share, low.rate, high.rate), share});
      return;
    }
    std::array<LotKind, 2 * kGaussPoints.size()> kinds;
    double gaussShare = 0;
    double gaussMean = 0;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
      const double rate = middle + (i % 2 == 0 ? half : -half) * kGaussPoints[i / 2];
      kinds[i] = {rate, half * kGaussWeights[i / 2] * rates_.density(rate)};
      gaussShare += kinds[i].share;
      gaussMean += kinds[i].share * rate;
    }
    if (gaussShare > 0 && std::abs(gaussShare - share) <= 1e-9 * share + noise_ &&
        std::abs(gaussMean - mean) <= 1e-9 * mean + noise_ * rates_.mean()) {
      for (const LotKind& kind : kinds) {
        if (kind.share > 0) mix_.push_back({kind.rate, kind.share / gaussShare * share});
      }
      return;
    }
    if (++halvings_ > kMostHalvings) return;
    const Edge centre{middle, rates_.below(middle)};
    addPanel(low, centre);
    addPanel(centre, high);
  }

  const Distribution& rates_;
  double narrowest_;  // no OC curve bends within a panel this narrow, so one point at its mean will do
  double noise_;
  double negligible_ = 1e-13;  // so will it for this small a share of the lots and of their mean
  int halvings_ = 0;
  LotMix mix_;
};

LotMix mixOfValues(const std::vector<double>& values) {
  LotMix mix;
  for (const double value : values) {
    if (mix.empty() || mix.back().rate != std::min(value, 1.0)) mix.push_back({std::min(value, 1.0), 0});
    mix.back().share += 1;
  }
  for (LotKind& kind : mix) kind.share /= static_cast<double>(values.size());
  return mix;
}

}  // namespace

// In the angle arcsin √p, a sample of n has the standard deviation 1/(2√n) at every rate. A panel spans three
// of those for a sample of the whole lot.
LotMix mixForCounting(const Supply& supply) {
  if (!supply.defectRate.values().empty()) return mixOfValues(supply.defectRate.values());
  const auto panels = static_cast<int>(std::sqrt(supply.lotSize()) + 4);
  std::vector<double> edges;
  for (int i = 1; i < panels; ++i) edges.push_back(std::pow(std::sin(std::numbers::pi / 2 * i / panels), 2));
  edges.push_back(1);
  return Mixer(supply.defectRate, 1e-8 / supply.lotSize()).over(edges);
}

LotMix mixForMeasuring(const Supply& supply, const sampling::MeasuringPlan& plan) {
  if (!supply.defectRate.values().empty()) return mixOfValues(supply.defectRate.values());
  const double k = plan.criticalDistance;
  const double spread = std::sqrt((plan.deviationKnown ? 1 : 1 + k * k / 2) / plan.sampleSize);
  std::vector<double> edges{1};
  for (int i = -32; i <= 32; ++i) edges.push_back(normalCdf(i / 4.0));
  for (int i = -10; i <= 10; ++i) edges.push_back(normalCdf(i * spread - k));
  std::sort(edges.begin(), edges.end());
  return Mixer(supply.defectRate, 1e-15).over(edges);
}

}  // namespace qualopt::least_cost_sampling
