#include "models/batch_sampling/simulation.hpp"

#include <algorithm>
#include <array>

#include "models/batch_sampling/arrivals.hpp"

namespace qualopt::batch_sampling {
namespace {

// Accepts a lot with the binomial Pa of equation 1. Pa falls as the defect rate rises, so a table of it
// settles all but about one draw in a hundred without summing the binomial, and with the same outcome.
class Inspector {
 public:
  explicit Inspector(const SinglePlan& plan) : plan_(plan), low_(defectRateAccepted(plan, 0.999)) {
    const double step = std::max(1e-12, defectRateAccepted(plan, 0.001) - low_) / kCells;
    perRate_ = 1 / step;
    edges_.front() = 1;
    for (int i = 0; i <= kCells; ++i) edges_[i + 1] = plan.acceptProbability(std::min(1.0, low_ + i * step));
    edges_.back() = plan.acceptProbability(1);
  }

  bool accepts(double defectRate, double draw) const {
    const auto cell = static_cast<int>(std::clamp((defectRate - low_) * perRate_ + 1, 0.0, kCells + 1.0));
    if (draw < edges_[cell + 1]) return true;
    return draw < edges_[cell] && draw < plan_.acceptProbability(defectRate);
  }

 private:
  static constexpr int kCells = 256;

  SinglePlan plan_;
  double low_;
  double perRate_ = 0;
  std::array<double, kCells + 3> edges_{};
};

// Twice the area above zero under a line that falls from `from` to `to`.
double twiceAreaAbove(double from, double to, double duration) {
  if (to >= 0) return (from + to) * duration;
  return from > 0 ? from * from / (from - to) * duration : 0;
}

class Simulation {
 public:
  Simulation(const System& system, const Replication& run, std::uint64_t seed)
      : system_(system),
        policy_(run.policy),
        fullDrain_(system.drainRate(run.outgoing)),
        end_(run.warmUp + run.horizon),
        inspector_(run.policy.samplingPlan()),
        machine_(system, seed, run.number),
        defectRates_(stream(seed, Source::defectRates, run.number)),
        verdicts_(stream(seed, Source::verdicts, run.number)),
        drain_(fullDrain_) {
    startLot();
  }

  // Goes on to the time `until`, and measures that part of the run.
  Measures runTo(double until, Observer* observer) {
    Measures sums;
    const double start = now_;
    const double madeAtStart = inProcess();
    for (bool more = true; more;) {
      const bool up = machine_.up();
      const double toLot = waiting_ ? -shortfall_ / drain_ : up ? workLeft_ : kInfinity;
      const double toEmpty = up || stalled_ ? kInfinity : stock() / drain_;
      const double timed = std::min(arrivals_.next(), std::min(machine_.next(), until));
      const double toTimed = timed - now_;
      pass(std::max(0.0, std::min(toLot, std::min(toEmpty, toTimed))), sums, observer);

      if (toLot < toTimed && toLot <= toEmpty) {
        if (waiting_) {
          shortfall_ = 0;
        } else {
          finishLot(sums, observer);
        }
        startLot();
      } else if (toEmpty < toTimed) {
        setStalled(true);
      } else {
        now_ = timed;
        if (timed == arrivals_.next()) {
          arrivals_.pop();
          inspected_ -= policy_.batchSize;
        } else if (timed == machine_.next()) {
          machine_.advance();
          sums.breakdowns += up ? 1 : 0;
        } else {
          more = false;
        }
        setStalled(!machine_.up() && stock() <= 0);
      }
    }
    const double time = until - start;
    sums.inventory /= 2 * time;
    sums.backlog /= 2 * time;
    sums.lotRate = std::max(0.0, sums.lots + (inProcess() - madeAtStart) / policy_.batchSize) / time;
    sums.availability = std::max(0.0, 1 - sums.availability / time);
    sums.serviceLevel = std::max(0.0, 1 - sums.serviceLevel / time);
    return sums;
  }

 private:
  double position() const { return policy_.hedgingLevel - shortfall_; }
  double stock() const { return position() - inspected_; }
  double inProcess() const { return waiting_ ? 0 : policy_.batchSize - workLeft_ * rate_; }

  // With nothing to ship, no defective units come back (β = 0).
  void setStalled(bool stalled) {
    stalled_ = stalled;
    drain_ = stalled ? system_.demandRate : fullDrain_;
  }

  // Until `runTo` ends, `sums` holds twice the areas, and the times down and out of stock.
  void pass(double duration, Measures& sums, Observer* observer) {
    const bool working = machine_.up() && !waiting_;
    const double rate = working ? rate_ : 0;
    const double fall = drain_ * duration;
    const double y = position();
    const double x = stock();
    const double q = inProcess();
    if (observer != nullptr) observer->stretch({now_, duration, x, y, q, drain_, rate, machine_.up()});
    sums.inventory += (2 * q + rate * duration) * duration + twiceAreaAbove(y, y - fall, duration);
    if (x < fall) {
      sums.backlog += twiceAreaAbove(fall - x, -x, duration);
      sums.serviceLevel += x > 0 ? duration - x / drain_ : duration;
    }
    if (!machine_.up()) sums.availability += duration;
    if (working) workLeft_ -= duration;
    shortfall_ += fall;
    now_ += duration;
  }

  // Equation 3. A lot made at the pace of demand ends at Z but for rounding, which must not count as a miss.
  void startLot() {
    if (std::abs(shortfall_) <= 1e-6 * policy_.batchSize) shortfall_ = 0;
    waiting_ = shortfall_ < 0;
    rate_ = shortfall_ > 0 ? system_.maxProductionRate : fullDrain_;
    workLeft_ = policy_.batchSize / rate_;
  }

  void finishLot(Measures& sums, Observer* observer) {
    const double defectRate = std::min(1.0, system_.defectRate.sample(defectRates_));
    const bool accepted = inspector_.accepts(defectRate, verdicts_.uniform());
    const double delay =
        accepted ? policy_.sampleSize * system_.inspectionTime
                 : policy_.batchSize * (system_.inspectionTime + defectRate * system_.rectificationTime);
    sums.lots += 1;
    sums.acceptedLots += accepted ? 1 : 0;
    sums.overlappingLots += inspected_ > 0 ? 1 : 0;
    (accepted ? sums.passed : sums.caught) += defectRate;
    if (observer != nullptr) observer->lot(now_, now_ + delay, defectRate, accepted);
    shortfall_ -= policy_.batchSize;
    if (delay == 0) return;
    inspected_ += policy_.batchSize;
    if (now_ + delay <= end_) arrivals_.add(now_ + delay);
  }

  const System& system_;
  const Policy policy_;
  const double fullDrain_;
  const double end_;
  const Inspector inspector_;
  Breakdowns machine_;
  Random defectRates_;
  Random verdicts_;
  Arrivals arrivals_;
  double now_ = 0;
  double drain_;
  double shortfall_ = 0;  // Z − y, which keeps its accuracy where Z dwarfs Q
  double inspected_ = 0;  // y − x
  double rate_ = 0;
  double workLeft_ = 0;  // the running time that the lot in process still needs
  bool waiting_ = false;
  bool stalled_ = false;
};

}  // namespace

Breakdowns::Breakdowns(const System& system, std::uint64_t seed, double number)
    : system_(system),
      failures_(stream(seed, Source::failures, number)),
      repairs_(stream(seed, Source::repairs, number)) {
  if (system.breakdownRate() > 0) next_ = system.timeToFailure.sample(failures_);
}

void Breakdowns::advance() {
  up_ = !up_;
  next_ += up_ ? system_.timeToFailure.sample(failures_) : system_.timeToRepair.sample(repairs_);
}

Measures simulate(const System& system, const Replication& run, std::uint64_t seed, Observer* observer) {
  Simulation simulation(system, run, seed);
  Measures measures;
  // One call site, so that the event loop is compiled once with its state in registers.
  for (int part = run.warmUp > 0 ? 0 : 1; part < 2; ++part) {
    measures = simulation.runTo(run.warmUp + part * run.horizon, part == 1 ? observer : nullptr);
  }
  return measures;
}

}  // namespace qualopt::batch_sampling
