#include "models/batch_sampling/quick_run.hpp"

#include <algorithm>
#include <cmath>

#include "models/batch_sampling/arrivals.hpp"

namespace qualopt::batch_sampling {
namespace {

// A failure and its repair take about as long as this many lots.
constexpr double kWorkPerBreakdown = 4;

// Lots made at the pace of demand can be skipped if each is in stock before the next is finished.
bool skippable(const System& system, const Replication& run, const Delays& delays) {
  return delays.longest() * system.drainRate(run.outgoing) <= run.policy.batchSize;
}

// Paths are held as depths below Z, which keep their accuracy where Z dwarfs Q. A run fills either a profile
// or a meter.
template <bool kProfiled>
class QuickRun {
 public:
  QuickRun(const System& system, const Replication& run, std::uint64_t seed, const Delays& delays,
           BreakdownLog& log, Arrivals& arrivals, LuckMeter* meter, LevelProfile* profile)
      : delays_(delays),
        log_(log),
        arrivals_(arrivals),
        meter_(meter),
        profile_(profile),
        verdicts_(stream(seed, Source::verdicts, run.number)),
        size_(run.policy.batchSize),
        level_(run.policy.hedgingLevel),
        demand_(system.demandRate),
        drain_(system.drainRate(run.outgoing)),
        perDrain_(1 / drain_),
        paceTime_(size_ / drain_),
        top_(system.maxProductionRate),
        topTime_(size_ / top_),
        end_(run.warmUp + run.horizon),
        safeShortfall_(delays.longest() <= topTime_ ? level_ - drain_ * delays.longest() : -kInfinity),
        exposedFrom_(level_ - drain_ * delays.typicalOfRejected()),
        skips_(skippable(system, run, delays)) {
    log.open(run.number);
    if (system.breakdownRate() > 0) switchAt_ = log.next();
    startLot();
  }

  // Goes on to the time `until`, and measures that part of the run.
  Measures runTo(double until) {
    sums_ = {};
    const double time = until - now_;
    const double startShortfall = shortfall_;
    const double startDepth = shortfall_ + inspected_;
    for (;;) {
      const double stop = std::min(until, switchAt_);
      up_ ? work(stop) : stand(stop);
      if (stop < switchAt_) break;
      switchMachine();
    }
    closePaths(startShortfall, startDepth);
    const double drained = drain_ * time;
    return {.inventory = positive((sums_.inProcess + sums_.skipped * size_ * paceTime_) / (2 * time) +
                                  sums_.held / (2 * drained)),
            .backlog = positive(sums_.owed / (2 * drained)),
            .lotRate = (drain_ - (drain_ - demand_) * sums_.stalled / time) / size_,
            .availability = positive(1 - sums_.down / time),
            .serviceLevel = std::clamp(1 - sums_.lacking / drained, 0.0, 1.0),
            .breakdowns = sums_.breakdowns,
            .lots = sums_.lots + sums_.skipped,
            .overlappingLots = sums_.overlapping};
  }

 private:
  struct Sums {
    double inProcess = 0;  // twice the area
    double held = 0;       // twice the area, times the drain
    double owed = 0;       // likewise
    double lacking = 0;    // the time without stock, times the drain
    double stalled = 0;
    double down = 0;
    double breakdowns = 0;
    double lots = 0;
    double skipped = 0;
    double overlapping = 0;
  };

  // The path falls by `length` to `depth`, at the full drain if `weight` is 1.
  void positionFalls(double depth, double length, double weight) {
    const double low = level_ - depth;
    const double high = low + length;
    if (low >= 0) {
      sums_.held += weight * length * (high + low);
    } else if (high > 0) {
      sums_.held += weight * high * high;
    }
    if constexpr (kProfiled) profile_->positionFalls(depth, length, weight);
  }

  void stockFalls(double depth, double length, double weight) {
    if (const double high = depth - level_; high > 0) {
      const double lacking = std::min(high, length);
      sums_.lacking += weight * lacking;
      sums_.owed += weight * lacking * (2 * high - lacking);
    }
    if constexpr (kProfiled) profile_->stockFalls(depth, length, weight);
  }

  // The jumps account for all the falling but the difference between the two ends.
  void closePaths(double startShortfall, double startDepth) {
    const double depth = shortfall_ + inspected_;
    positionFalls(std::max(shortfall_, startShortfall), std::abs(shortfall_ - startShortfall),
                  shortfall_ > startShortfall ? 1 : -1);
    stockFalls(std::max(depth, startDepth), std::abs(depth - startDepth), depth > startDepth ? 1 : -1);
    if (sums_.skipped == 0) return;
    positionFalls(size_, size_, sums_.skipped);
    delays_.each([this](double delay, double chance) {
      stockFalls(size_ + drain_ * delay, size_, chance * sums_.skipped);
    });
  }

  void arrive(double shortfall) {
    stockFalls(shortfall + inspected_, size_, 1);
    inspected_ -= size_;
    arrivals_.pop();
  }

  void switchMachine() {
    const double duration = log_.next();
    if (up_) {
      sums_.breakdowns += 1;
      if constexpr (!kProfiled) meter_->repair(duration, shortfall_);
    } else {
      if constexpr (!kProfiled) meter_->uptime(duration, shortfall_);
      // Verdicts matter most just after a repair, so rivals get back in step there.
      verdictKey_ = verdicts_.next();
    }
    up_ = !up_;
    switchAt_ += duration;
  }

  // The machine is up until `stop`. A lot waits for as long as the position is above Z.
  void work(double stop) {
    for (;;) {
      const double wait = shortfall_ < 0 ? -shortfall_ * perDrain_ : 0;
      const double finish = now_ + (wait + workLeft_);
      if (finish >= stop) {
        const double worked = std::max(0.0, stop - now_ - wait);
        drainUntil(stop, stop - now_);
        sums_.inProcess += (2 * made_ + rate_ * worked) * worked;
        made_ += rate_ * worked;
        workLeft_ -= worked;
        return;
      }
      drainUntil(finish, wait + workLeft_);
      sums_.inProcess += (made_ + size_) * workLeft_;
      finishLot(stop);
      startLot();
    }
  }

  // The clock is too coarse to give the duration late in a long run.
  void drainUntil(double time, double duration) {
    while (inspected_ > 0 && arrivals_.next() <= time)
      arrive(shortfall_ + drain_ * (arrivals_.next() - now_));
    shortfall_ += drain_ * duration;
    now_ = time;
  }

  void finishLot(double stop) {
    const double trough = shortfall_;
    positionFalls(trough, size_, 1);
    shortfall_ -= size_;
    // A lot made at the pace of demand ends at Z but for rounding, which must not count as a miss.
    if (shortfall_ <= rounding_ && shortfall_ >= -rounding_) {
      shortfall_ = 0;
      if (skips_ && inspected_ == 0) {
        const double count = std::max(0.0, std::ceil((stop - now_) / paceTime_) - 1);
        sums_.skipped += count;
        now_ += count * paceTime_;
      }
    }
    sums_.lots += 1;
    verdictKey_ += Random::kStride;
    if (inspected_ > 0) {
      sums_.overlapping += 1;
    } else if (!kProfiled && trough <= safeShortfall_) {
      return;
    }
    const double delay = delays_.draw(Random::mix(verdictKey_));
    if constexpr (!kProfiled) {
      if (trough > exposedFrom_)
        meter_->delay(delay - delays_.mean(), std::min(trough - exposedFrom_, size_));
    }
    inspected_ += size_;
    if (now_ + delay <= end_) arrivals_.add(now_ + delay);
  }

  // Equation 3.
  void startLot() {
    made_ = 0;
    rate_ = shortfall_ > 0 ? top_ : drain_;
    workLeft_ = shortfall_ > 0 ? topTime_ : paceTime_;
  }

  // The machine is down until `stop`. With nothing to ship, no defective units come back.
  void stand(double stop) {
    sums_.inProcess += 2 * made_ * (stop - now_);
    sums_.down += stop - now_;
    for (;;) {
      const bool arrives = arrivals_.next() <= stop;
      const double then = arrives ? arrivals_.next() : stop;
      const double stalled = then - now_ - positive(level_ - shortfall_ - inspected_) * perDrain_;
      shortfall_ += drain_ * (then - now_);
      now_ = then;
      if (stalled > 0) {
        shortfall_ -= (drain_ - demand_) * stalled;
        sums_.stalled += stalled;
        const double slower = drain_ / demand_ - 1;
        positionFalls(shortfall_, demand_ * stalled, slower);
        stockFalls(shortfall_ + inspected_, demand_ * stalled, slower);
      }
      if (!arrives) return;
      arrive(shortfall_);
    }
  }

  const Delays& delays_;
  BreakdownLog& log_;
  Arrivals& arrivals_;
  LuckMeter* meter_;
  LevelProfile* profile_;
  Random verdicts_;
  std::uint64_t verdictKey_ = verdicts_.next();
  const double size_;
  const double rounding_ = 1e-6 * size_;
  const double level_;
  const double demand_;
  const double drain_;
  const double perDrain_;
  const double paceTime_;  // of a lot
  const double top_;
  const double topTime_;
  const double end_;
  // A lot finished within this of Z is in stock before that runs out and before the next lot is finished.
  const double safeShortfall_;
  const double exposedFrom_;  // the shortfall beyond which a rejection causes backlog
  const bool skips_;
  Sums sums_;
  double now_ = 0;
  double switchAt_ = kInfinity;
  bool up_ = true;
  double shortfall_ = 0;  // Z − y
  double inspected_ = 0;  // y − x
  double made_ = 0;
  double rate_ = 0;
  double workLeft_ = 0;
};

void addPart(Measures& whole, const Measures& part, double share) {
  for (const auto mean : {&Measures::inventory, &Measures::backlog, &Measures::lotRate,
                          &Measures::availability, &Measures::serviceLevel}) {
    whole.*mean += share * part.*mean;
  }
  for (const auto count : {&Measures::breakdowns, &Measures::lots, &Measures::overlappingLots})
    whole.*count += part.*count;
}

Section sectionOf(const Measures& part, Luck luck, double time) {
  for (double& sum : luck) sum = std::isfinite(sum / time) ? sum / time : 0;
  return {luck, part.inventory, part.backlog, part.serviceLevel, part.lotRate};
}

}  // namespace

Measures priceQuickly(const System& system, const Replication& run, std::uint64_t seed, const Delays& delays,
                      BreakdownLog& log, Sections& sections) {
  constexpr int kParts = std::tuple_size_v<Sections>;
  Arrivals arrivals;
  LuckMeter meter(system, run);
  QuickRun<false> line(system, run, seed, delays, log, arrivals, &meter, nullptr);
  Measures whole;
  // One call site, so that the loop is compiled once with its state in registers.
  for (int part = run.warmUp > 0 ? 0 : 1; part <= kParts; ++part) {
    meter.sums = {};
    const Measures measures = line.runTo(run.warmUp + run.horizon * part / kParts);
    if (part == 0) continue;
    addPart(whole, measures, 1.0 / kParts);
    sections[part - 1] = sectionOf(measures, meter.sums, run.horizon / kParts);
  }
  return whole;
}

Measures profileQuickly(const System& system, const Replication& run, std::uint64_t seed,
                        const Delays& delays, BreakdownLog& log, LevelProfile& profile) {
  Arrivals arrivals;
  QuickRun<true> line(system, run, seed, delays, log, arrivals, nullptr, &profile);
  Measures measures;
  for (int part = run.warmUp > 0 ? 0 : 1; part < 2; ++part) {
    profile.clear();
    measures = line.runTo(run.warmUp + part * run.horizon);
  }
  profile.close();
  return measures;
}

double quickWorkRate(const System& system, const Replication& run, const Delays& delays) {
  const double drain = system.drainRate(run.outgoing);
  const double lots = drain / run.policy.batchSize;
  const double top = system.maxProductionRate;
  const double catchingUp = lots * (1 - system.availability()) * top / (top - drain);
  const double followed =
      skippable(system, run, delays) ? std::min(lots, catchingUp + 3 * system.breakdownRate()) : lots;
  return followed + kWorkPerBreakdown * system.breakdownRate();
}

}  // namespace qualopt::batch_sampling
