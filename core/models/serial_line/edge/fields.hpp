// The fields that the line's inputs, results and studies share.

#pragma once

#include <vector>

#include "schema/model.hpp"

namespace qualopt::serial_line {

inline constexpr int kMostMachines = 20000;

inline Field signedMoney(const char* key, const char* label) {
  return field::moneyPerTime(key, label).anySign();
}
inline Field arrivalRate() { return field::perTime("arrivalRate", "Arrival rate").symbol("a"); }
inline Field inspect() { return field::names("inspect", "Inspect after", "machines"); }
inline Field goodOutput() { return field::perTime("goodOutput", "Good output"); }
inline Field method() {
  return field::choice("method", "Method")
      .with(field::option("auto", "Fastest exact method"))
      .with(field::option("penn-raviv", "Penn and Raviv's algorithms"));
}

inline Field arrivals() {
  return field::choice("arrivals", "Simulated arrivals")
      .with(field::option("poisson", "As in the case (random unless set)"))
      .with(field::option("even", "Evenly spaced"));
}

inline Field times() {
  return field::choice("times", "Simulated times")
      .with(field::option("exponential", "As in the case (random unless set)"))
      .with(field::option("constant", "Constant"))
      .orChoice("exponential");
}

inline Field replications() { return field::integer("replications", "Replications"); }
inline Field warmUpUnits() { return field::integer("warmUpUnits", "Warm-up units").atMost(1e6); }
inline Field measuredUnits() { return field::integer("measuredUnits", "Measured units").atMost(1e6); }
inline Field workInProcess() {
  return field::number("workInProcess", "Work in process").unit("units").optional();
}

std::vector<Study> studies();

}  // namespace qualopt::serial_line
