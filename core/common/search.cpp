#include "common/search.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace qualopt {

double Search::seconds() const {
  // A replay must take the same turns as the run before it, so its clock moves only between rounds.
  if (pool_ && replayed_ > 0) return (*pool_)[replayed_ - 1].seconds;
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

double Search::tolerance(double objective) const { return relativeGap_ * std::abs(objective); }

bool Search::proves(double objective, double bound) const {
  return std::isfinite(objective) && std::abs(objective - bound) <= tolerance(objective);
}

bool Search::reportDue() {
  if (!listening_) return false;
  if (pool_ && replayed_ < pool_->size()) return false;
  const double now = seconds();
  if (now < nextReport_) return false;
  nextReport_ = now + 0.2;
  return true;
}

std::vector<Job> Search::spread(const std::vector<Job>& jobs, const std::function<Job(const Job&)>& work) {
  if (!pool_ || jobs.empty()) {
    std::vector<Job> answers(jobs.size());
    std::transform(jobs.begin(), jobs.end(), answers.begin(), work);
    return answers;
  }
  if (replayed_ == pool_->size()) throw PendingJobs{jobs};
  const Round& round = (*pool_)[replayed_++];
  if (round.answers.size() != jobs.size()) throw std::invalid_argument("A round does not match its jobs.");
  return round.answers;
}

}  // namespace qualopt
