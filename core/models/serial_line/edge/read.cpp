#include <algorithm>
#include <cmath>

#include "common/text.hpp"
#include "models/serial_line/edge/problem.hpp"

namespace qualopt::serial_line {
namespace {

// More failures than this in one unit's time, or repairs this much longer than the work between them, can
// only be a slip in the units.
constexpr double kMostBreakdownRatio = 100;

void checkBreakdowns(double time, double toFailure, double toRepair, std::size_t row, Errors& errors) {
  const auto refuse = [&](const char* column, const std::string& message) {
    errors.add("machines", row, column, message);
  };
  if (std::isnan(toFailure) != std::isnan(toRepair)) {
    refuse(std::isnan(toFailure) ? "meanTimeToFailure" : "meanTimeToRepair",
           "A machine that breaks down needs both a time between failures and a time to repair.");
  } else if (time > kMostBreakdownRatio * toFailure) {
    refuse("meanTimeToFailure", "The machine would fail over " + show(kMostBreakdownRatio) +
                                    " times for each unit. Check that all times are in the same unit.");
  } else if (toRepair > kMostBreakdownRatio * toFailure) {
    refuse("meanTimeToRepair",
           "A repair would take over " + show(kMostBreakdownRatio) +
               " times as long as the machine runs. Check that all times are in the same unit.");
  }
}

Machine readMachine(const Node& node, std::size_t row, Errors& errors) {
  static constexpr std::array<std::string_view, 9> kOfMachine{
      "yield", "processTime",      "processCost",       "runningCost",     "holdingCost",
      "count", "processVariation", "meanTimeToFailure", "meanTimeToRepair"};
  static constexpr std::array<std::string_view, 11> kOfStation{
      "inspectionTime",        "inspectionCost",      "inspectionRunningCost",
      "inspectionHoldingCost", "inspectionFixedCost", "inspectors",
      "inspectionVariation",   "falseAccept",         "falseReject",
      "reworkShare",           "reworkCost"};
  const auto [yield, time, cost, running, holding, count, variation, toFailure, toRepair] =
      node.numbersAt(kOfMachine);
  const auto [stationTime, stationCost, stationRunning, stationHolding, fixed, inspectors, stationVariation,
              falseAccept, falseReject, reworkShare, reworkCost] = node.numbersAt(kOfStation);
  checkBreakdowns(time, toFailure, toRepair, row, errors);
  if (falseAccept + falseReject > 1) {
    errors.add("machines", row, "falseReject",
               "This station would reject good units more often than bad ones. Its two error rates can add "
               "up to 100% at most.");
  }
  const auto whole = [](double number) { return std::isnan(number) ? 1 : static_cast<int>(number); };
  Machine machine{yield,
                  {time, cost + running * time, holding, whole(count), variation},
                  {stationTime, stationCost + stationRunning * stationTime, stationHolding, whole(inspectors),
                   stationVariation},
                  fixed,
                  node.choice("inspect"),
                  falseAccept,
                  falseReject,
                  reworkShare,
                  reworkCost};
  if (toRepair > 0) {
    machine.process.timeToFailure = toFailure;
    machine.process.timeToRepair = toRepair;
  }
  return machine;
}

Revenue readRevenue(const Node& revenue, Errors& errors) {
  const std::string& type = revenue.text("type");
  if (type == "linear") return Revenue::linear(revenue.number("coefficient"));
  if (type == "squareRoot") return Revenue::squareRoot(revenue.number("coefficient"));
  std::vector<Revenue::Point> points;
  for (const Node& row : revenue.rows("points")) {
    const double output = row.number("output");
    if (!points.empty() && output <= points.back().x) {
      errors.add("revenue/points", points.size(), "output",
                 "Good output must rise from row to row, so this one must be above " +
                     show(points.back().x, 10) + ".");
    }
    points.push_back({output, row.number("revenue")});
  }
  return Revenue::table(std::move(points));
}

void checkAim(const Aim& aim, const std::vector<Machine>& machines, Errors& errors) {
  const bool wasRefused = errors.anyUnder("/inputs/revenue") || errors.anyUnder("/inputs/goodOutput");
  const auto changesOutput = [](const Machine& machine) {
    return machine.falseReject > 0 || machine.reworkShare > 0;
  };
  if (aim.rate && aim.goodOutput) {
    errors.add("/inputs/arrivalRate",
               "Give a good output or an arrival rate, but not both: the rate follows from the output.");
  } else if (aim.goodOutput || aim.revenue || wasRefused) {
    return;
  } else if (!aim.rate) {
    errors.add("/inputs/arrivalRate",
               "Give a good output or an arrival rate to find the least cost, or a revenue to find the most "
               "profitable rate.");
  } else if (std::any_of(machines.begin(), machines.end(), changesOutput)) {
    errors.add("/inputs/arrivalRate",
               "With false rejects or rework, give the good output in place of the arrival rate, or add a "
               "revenue. Otherwise throwing good units away would look like a saving.");
  }
}

}  // namespace

std::unique_ptr<Problem> read(const Node& inputs, Errors& errors) {
  Aim aim{inputs.optionalNumber("arrivalRate"), inputs.optionalNumber("goodOutput")};
  if (inputs["revenue"]) aim.revenue = readRevenue(inputs["revenue"], errors);
  const std::vector<Node> rows = inputs.rows("machines");
  std::vector<Machine> machines(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row) machines[row] = readMachine(rows[row], row, errors);
  checkAim(aim, machines, errors);
  if (errors.any()) return nullptr;

  Line line(std::move(machines), inputs.number("escapePenalty"));
  line.arrivalVariation = inputs.number("arrivalVariation");
  line.maxDefectRate = inputs.optionalNumber("maxOutgoingDefectRate").value_or(1);
  return std::make_unique<LineProblem>(std::move(line), Names(rows), std::move(aim));
}

Method readMethod(const Node& settings) {
  return settings.text("method") == "penn-raviv" ? Method::pennRaviv : Method::automatic;
}

Spread readSpread(const Node& settings, const char* key) {
  const std::string& word = settings.text(key);
  return word == "even" || word == "constant" ? Spread::constant : Spread::asStated;
}

}  // namespace qualopt::serial_line
