#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "models/process_mean/edge/problem.hpp"
#include "models/process_mean/fits.hpp"
#include "models/process_mean/measurements.hpp"
#include "models/process_mean/stability.hpp"

namespace qualopt::process_mean {
namespace {

constexpr int kMostMeasurements = 100000;

const char* keyOf(Family family) {
  constexpr std::array kKeys{"normal", "lognormal", "weibull", "gamma"};
  return kKeys[static_cast<std::size_t>(family)];
}

Record recordOf(const FamilyFit& fit, Range limits) {
  Record row;
  row.set("family", keyOf(fit.family))
      .set("mean", fit.mean)
      .set("standardDeviation", fit.standardDeviation)
      .set("skewness", fit.skewness)
      .set("andersonDarling", fit.andersonDarling)
      .set("ppk", fit.ppk)
      .set("ppkMethod", fit.family == Family::normal ? "standardDeviation" : "percentile");
  if (fit.family == Family::lognormal) {
    row.set("logMean", fit.first).set("logStandardDeviation", fit.second);
  } else if (fit.family != Family::normal) {
    row.set("shape", fit.first).set("scale", fit.second);
  }
  if (std::isfinite(limits.low)) row.set("ppmBelow", 1e6 * fit.shareBelow);
  if (std::isfinite(limits.high)) row.set("ppmAbove", 1e6 * fit.shareAbove);
  if (std::isfinite(limits.low) || std::isfinite(limits.high)) {
    row.set("ppmOutOfLimits", 1e6 * (fit.shareBelow + fit.shareAbove));
  }
  std::vector<Record> curve;
  for (const auto [value, density] : fit.curve)
    curve.emplace_back().set("value", value).set("density", density);
  std::vector<Record> plot;
  for (const PlotPoint& point : fit.plot) {
    plot.emplace_back()
        .set("share", point.share)
        .set("measured", point.measured)
        .set("expected", point.expected);
  }
  row.set("curve", std::move(curve)).set("plot", std::move(plot));
  return row;
}

void addFits(const std::vector<double>& values, const Fit& normal, Range limits, Record& answer) {
  const std::vector<FamilyFit> fits = fitFamilies(values, normal, limits);
  std::vector<Record> rows;
  rows.reserve(fits.size());
  for (const FamilyFit& fit : fits) rows.push_back(recordOf(fit, limits));
  answer.set("skewness", sampleSkewness(values, normal)).set("fits", std::move(rows));
  if (!normal.andersonDarling) return;  // too few values to judge a shape by
  const auto closer = [](const FamilyFit& a, const FamilyFit& b) {
    return a.andersonDarling < b.andersonDarling;
  };
  answer.set("bestFit", keyOf(std::min_element(fits.begin(), fits.end(), closer)->family));
}

Record summariseMeasurements(const Node& parameters) {
  const Range limits{parameters.optionalNumber("lowerLimit").value_or(-kInfinity),
                     parameters.optionalNumber("upperLimit").value_or(kInfinity)};
  if (limits.high <= limits.low) {
    throw Errors("/parameters/upperLimit", "The upper limit must be above the lower limit.");
  }
  const std::vector<double> values = parameters.numbers("values");
  const std::vector<double> given = parameters.numbers("subgroupSizes");
  const std::vector<int> sizes(given.begin(), given.end());
  if (!std::equal(sizes.begin(), sizes.end(), given.begin())) {
    throw Errors("/parameters/subgroupSizes", "A subgroup’s size must be a whole number.");
  }
  if (!sizes.empty() &&
      std::accumulate(sizes.begin(), sizes.end(), 0.0) != static_cast<double>(values.size())) {
    throw Errors("/parameters/subgroupSizes", "The subgroups must hold every measurement once.");
  }
  const Fit fit = fitNormal(values);
  if (fit.standardDeviation == 0) {
    throw Errors("/parameters/values", "These measurements are all the same, so they show no spread.");
  }
  std::vector<Record> bins;
  for (const Bin& bin : fit.bins) {
    bins.emplace_back()
        .set("from", bin.from)
        .set("to", bin.to)
        .set("count", bin.count)
        .set("expected", bin.expected);
  }
  const Stability stability = stabilityOf(values, sizes);
  std::vector<Record> run;
  for (const RunPoint& point : stability.run) {
    run.emplace_back().set("position", point.position).set("mean", point.mean).set("reach", point.reach);
  }
  Record answer;
  if (sizes.size() > 1 && sizes.size() < values.size()) answer.set("subgroups", sizes.size());
  answer.set("count", values.size())
      .set("mean", fit.mean)
      .set("standardDeviation", fit.standardDeviation)
      .set("withinStandardDeviation", stability.within)
      .set("driftPValue", stability.driftPValue)
      .set("andersonDarling", fit.andersonDarling)
      .set("pValue", fit.pValue)
      .set("bins", std::move(bins))
      .set("run", std::move(run));
  addFits(values, fit, limits, answer);
  return answer;
}

Field measured(const char* key, const char* label) {
  return field::number(key, label).unit("{measure}").anySign();
}

Field familyChoice(const char* key, const char* label) {
  using namespace field;
  return choice(key, label)
      .with(option("normal", "Normal"))
      .with(option("lognormal", "Lognormal"))
      .with(option("weibull", "Weibull"))
      .with(option("gamma", "Gamma"));
}

Field fitsTable() {
  using namespace field;
  const auto ppm = [](const char* key, const char* label) {
    return number(key, label).unit("ppm").optional();
  };
  return table("fits", "Fitted distributions", "fit")
      .with(familyChoice("family", "Distribution"))
      .with(measured("mean", "Mean"))
      .with(measured("standardDeviation", "σ"))
      .with(number("skewness", "Skewness").anySign())
      .with(number("shape", "Shape").optional().help("Of a Weibull or gamma distribution."))
      .with(measured("scale", "Scale").optional())
      .with(number("logMean", "Mean of the logarithm").anySign().optional())
      .with(number("logStandardDeviation", "σ of the logarithm").optional())
      .with(number("andersonDarling", "Anderson–Darling A²").help("The smaller, the closer the fit."))
      .with(ppm("ppmBelow", "Under"))
      .with(ppm("ppmAbove", "Over"))
      .with(ppm("ppmOutOfLimits", "Out of limits"))
      .with(number("ppk", "Ppk").anySign().optional())
      .with(choice("ppkMethod", "Ppk is worked out from")
                .with(option("standardDeviation", "The mean and 3σ"))
                .with(option("percentile", "The median and the 0.135% and 99.865% points")))
      .with(table("curve", "Density", "point")
                .with(measured("value", "Value"))
                .with(number("density", "Density")))
      .with(table("plot", "Probability plot", "point")
                .with(probability("share", "Share at or below"))
                .with(measured("measured", "Measured"))
                .with(measured("expected", "Expected")));
}

}  // namespace

Study measurementsStudy() {
  using namespace field;
  return {.parameters = group("measurements", "Distributions fitted to measurements")
                            .with(numbers("values", "Measurements").anySign().count(2, kMostMeasurements))
                            .with(numbers("subgroupSizes", "Subgroup sizes")
                                      .atLeast(1)
                                      .atMost(kMostMeasurements)
                                      .count(0, kMostMeasurements)
                                      .optional())
                            .with(measured("lowerLimit", "Lower limit").optional())
                            .with(measured("upperLimit", "Upper limit").optional()),
          .answer = group("answer", "Answer")
                        .with(integer("count", "Measurements"))
                        .with(integer("subgroups", "Subgroups").optional())
                        .with(measured("mean", "Mean"))
                        .with(measured("standardDeviation", "σ overall"))
                        .with(measured("withinStandardDeviation", "σ in the short term"))
                        .with(probability("driftPValue", "Chance of so much drift if steady").optional())
                        .with(number("andersonDarling", "Anderson–Darling A²").optional())
                        .with(probability("pValue", "Chance of so poor a fit if normal").optional())
                        .with(number("skewness", "Skewness").anySign().optional())
                        .with(familyChoice("bestFit", "Closest fit").optional())
                        .with(fitsTable())
                        .with(table("bins", "Histogram", "bar")
                                  .with(measured("from", "From"))
                                  .with(measured("to", "To"))
                                  .with(integer("count", "Measured"))
                                  .with(number("expected", "Expected if normal")))
                        .with(table("run", "Run chart", "point")
                                  .with(integer("position", "Position"))
                                  .with(measured("mean", "Mean"))
                                  .with(measured("reach", "Three standard errors"))),
          .compute = summariseMeasurements};
}

}  // namespace qualopt::process_mean
