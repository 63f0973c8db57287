#pragma once

#include <vector>

#include "common/work_clock.hpp"

namespace qualopt::assembly_network {

/// The lower envelope of planes over the unit box. A plane is a row of numbers: its height at the origin,
/// then its slope along each dimension.
class LowerEnvelope {
 public:
  /// Beyond this a pivot costs too much, and a plane is compared with one other at a time.
  static constexpr int kMostDimensions = 64;

  /// Counts its multiplications on `clock`.
  explicit LowerEnvelope(WorkClock& clock) : clock_(clock) {}

  void reset(int dimensions);
  void add(const double* plane);
  /// Raises every plane.
  void lift(double height);
  /// Forgets all but the first planes.
  void truncate(int size);
  int size() const { return size_; }

  /// An upper bound on how far `plane` dips below the envelope, which is negative if it stays above. It is a
  /// small linear programme, and is cut short once the answer is known to be at most `low` or above `high`.
  /// The bound is recomputed from the planes, so rounding in the pivots cannot make it too small.
  double dip(const double* plane, double low, double high);
  /// Where the last plane that was not found to dip at most `low` dips furthest, as far as `dip` looked.
  const std::vector<double>& witness() const { return witness_; }
  /// Lowers the few planes that come nearest to covering `plane`, until it dips at most `low` below them.
  void sinkTo(const double* plane, double low);
  /// A plane's height at the origin.
  double heightOf(int index) const { return planeAt(index)[0]; }

 private:
  const double* planeAt(int index) const { return &planes_[index * (dimensions_ + 1)]; }
  double& heightInBlock(int index);
  template <class Term>
  int scan(int start, double enough, double& least, Term term);
  int nearestCover(const double* plane, double low, double& dip);
  int lowestAtWitness(double enough, double& height);
  void startBasis(const double* plane, int cover);
  bool pivot(int variable, double cost);
  double certificate(const double* plane);

  WorkClock& clock_;
  int dimensions_ = 0;
  int size_ = 0;
  int lastCover_ = 0;
  bool mixed_ = false;  ///< whether the last dip is that below the basis, and not below `lastCover_` alone
  std::vector<double> planes_;
  std::vector<double> blocks_;  ///< the planes again, interleaved eight at a time
  std::vector<double> witness_;
  // The simplex method's state. A variable is the weight of a plane, or −1 for a slack.
  std::vector<int> basis_;
  std::vector<double> costs_;
  std::vector<double> inverse_;
  std::vector<double> column_;
  std::vector<double> direction_;
};

/// A plane's height at a point.
inline double heightAt(const double* plane, const std::vector<double>& point) {
  double height = plane[0];
  for (int i = 0; i < point.size(); ++i) height += point[i] * plane[i + 1];
  return height;
}

}  // namespace qualopt::assembly_network
