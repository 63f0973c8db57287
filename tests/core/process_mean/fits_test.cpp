#include "models/process_mean/fits.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "common/distribution.hpp"
#include "common/search.hpp"

namespace qualopt::process_mean {

namespace {

std::vector<FamilyFit> fitsOf(const std::vector<double>& values, Range limits = {-kInfinity, kInfinity}) {
  return fitFamilies(values, fitNormal(values), limits);
}

}  // namespace

TEST_CASE("each family is the closest fit to its own draws, and gives their moments and tail") {
  const std::vector<std::pair<Family, Distribution>> sources{
      {Family::lognormal, Distribution::lognormal(3, 1.5)},
      {Family::weibull, Distribution::weibull(2.5, 7)},
      {Family::gamma, Distribution::gamma(4, 0.01)}};
  for (const auto& source : sources) {
    const Distribution& truth = source.second;
    Random random(1);
    std::vector<double> values(5000);
    for (double& value : values) value = truth.sample(random);
    const double limit = truth.quantile(0.98);
    const std::vector<FamilyFit> fits = fitsOf(values, {-kInfinity, limit});
    REQUIRE(fits.size() == 4);
    const FamilyFit& best = *std::min_element(fits.begin(), fits.end(), [](const auto& a, const auto& b) {
      return a.andersonDarling < b.andersonDarling;
    });
    CHECK(best.family == source.first);
    CHECK(best.mean / truth.mean() == doctest::Approx(1).epsilon(0.02));
    CHECK(best.standardDeviation / std::sqrt(truth.variance()) == doctest::Approx(1).epsilon(0.02));
    CHECK(std::abs(best.skewness - sampleSkewness(values, fitNormal(values)).value()) < 0.25);
    CHECK(std::abs(best.shareAbove - 0.02) < 0.004);
    const double median = truth.quantile(0.5);
    CHECK(best.ppk == doctest::Approx((limit - median) / (truth.quantile(0.99865) - median)).epsilon(0.03));
    CHECK(best.plot.size() <= 201);
    CHECK(best.plot.back().measured == *std::max_element(values.begin(), values.end()));
  }
}

TEST_CASE("the normal and lognormal fits have their closed forms") {
  const std::vector<double> values{1, 2, 2, 4, 4, 4, 8, 8, 16};
  const Fit normal = fitNormal(values);
  const std::vector<FamilyFit> fits = fitsOf(values, {0.5, 30});
  CHECK(fits[0].andersonDarling == doctest::Approx(normal.andersonDarling.value()).epsilon(1e-12));
  CHECK(fits[0].ppk == doctest::Approx((normal.mean - 0.5) / (3 * normal.standardDeviation)).epsilon(1e-12));
  CHECK(fits[1].first == doctest::Approx(std::log(4)).epsilon(1e-12));
  CHECK(fits[1].second == doctest::Approx(std::log(2) * std::sqrt(12.0 / 9)).epsilon(1e-12));
  CHECK(sampleSkewness({0, 0, 3}, fitNormal({0, 0, 3})).value() == doctest::Approx(std::sqrt(3)));
}

TEST_CASE("only the families that the values allow are fitted") {
  CHECK(fitsOf({0, 1, 2, 5}).size() == 1);
  CHECK(fitsOf({-1, 1, 2, 5}).size() == 1);
  CHECK(fitsOf({29.98, 30, 30.01, 30.04}).size() == 4);
}

}  // namespace qualopt::process_mean
