#include <cmath>

#include "sampling_plan/edge/problem.hpp"

namespace qualopt::sampling_plan {

// The one study, "curves": the OC, AOQ and ATI curves of several plans over one range of defect rates.
Record PlanProblem::study(const std::string& /*name*/, const Node& parameters, const Node& /*plan*/,
                          Run& /*run*/) const {
  const double rejectable = requirement_.rejectableQuality;
  double reach = 1.25 * rejectable;
  std::vector<SinglePlan> plans;
  for (const Node& row : parameters.rows("plans")) {
    const double n = std::min(row.number("sampleSize"), requirement_.lotSize);
    plans.push_back(requirement_.plan(n, row.number("acceptanceNumber")));
    // Far enough for each curve to reach the floor, unless that would squeeze the two risk points into a
    // corner.
    reach = std::max(reach, std::min(3 * rejectable, defectRateAccepted(plans.back(), 0.01)));
  }
  const double last = parameters.optionalNumber("maxDefectRate").value_or(std::min(1.0, reach));

  std::vector<Record> curves;
  for (const SinglePlan& plan : plans) {
    std::vector<Record> points;
    for (const AcceptancePoint& point : acceptanceCurve(plan, last)) {
      points.emplace_back()
          .set("defectRate", point.defectRate)
          .set("acceptProbability", point.acceptProbability)
          .set("outgoingQuality", point.outgoingQuality)
          .set("totalInspection", point.totalInspection);
    }
    curves.emplace_back().set("points", std::move(points));
  }
  Record answer;
  answer.set("curves", std::move(curves));
  return answer;
}

}  // namespace qualopt::sampling_plan
