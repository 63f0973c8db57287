#include "models/assembly_network/search/lower_envelope.hpp"

#include <algorithm>
#include <array>
#include <cmath>

// By duality, the furthest dip is the least, over mixtures of the envelope's planes, of the mixture's excess
// height at the origin plus all its excess slopes that are positive. That programme has one row a dimension
// and one for the weights, and its dual values are the point of the furthest dip.

namespace qualopt::assembly_network {
namespace {

/// Two lanes, which WebAssembly and every native processor compute at once.
using Pair = double __attribute__((vector_size(16)));
constexpr int kBlock = 8;

Pair load(const double* values) { return Pair{values[0], values[1]}; }
Pair lower(Pair a, Pair b) { return b < a ? b : a; }

}  // namespace

void LowerEnvelope::reset(int dimensions) {
  dimensions_ = dimensions;
  size_ = lastCover_ = 0;
  planes_.clear();
  blocks_.clear();
  witness_.assign(dimensions, 0.5);
  basis_.resize(dimensions + 1);
  for (auto* list : {&costs_, &column_, &direction_}) list->resize(dimensions + 1);
}

void LowerEnvelope::add(const double* plane) {
  const int width = dimensions_ + 1;
  planes_.insert(planes_.end(), plane, plane + width);
  if (size_ * width == blocks_.size()) {
    blocks_.resize(blocks_.size() + width * kBlock);
    std::fill_n(&blocks_[size_ * width], kBlock, kInfinity);
  }
  double* lane = &heightInBlock(size_);
  for (int i = 0; i < width; ++i) lane[i * kBlock] = plane[i];
  ++size_;
}

double& LowerEnvelope::heightInBlock(int index) {
  return blocks_[(index - index % kBlock) * (dimensions_ + 1) + index % kBlock];
}

void LowerEnvelope::lift(double height) {
  for (int index = 0; index < size_; ++index)
    heightInBlock(index) = planes_[index * (dimensions_ + 1)] += height;
}

void LowerEnvelope::truncate(int size) {
  for (; size_ > size; --size_) heightInBlock(size_ - 1) = kInfinity;
  planes_.resize(size * (dimensions_ + 1));
  lastCover_ = 0;
}

/// The plane with the least sum of its height and `term(dimension, slope)` over its slopes, or the first
/// found whose sum is at most `enough`. Neighbouring queries have like answers, so a scan starts where one
/// ended.
template <class Term>
int LowerEnvelope::scan(int start, double enough, double& least, Term term) {
  least = kInfinity;
  int best = 0;
  int first = start - start % kBlock;
  int seen = 0;
  for (; seen < size_ && least > enough; seen += kBlock) {
    const double* block = &blocks_[first * (dimensions_ + 1)];
    std::array<Pair, kBlock / 2> sums{};
    for (int k = 0; k < sums.size(); ++k) sums[k] = load(block + 2 * k);
    for (int i = 0; i < dimensions_; ++i) {
      block += kBlock;
      for (int k = 0; k < sums.size(); ++k) sums[k] += term(i, load(block + 2 * k));
    }
    const Pair lowest = lower(lower(sums[0], sums[1]), lower(sums[2], sums[3]));
    if (std::min(lowest[0], lowest[1]) < least) {
      least = std::min(lowest[0], lowest[1]);
      best = first;
      while (sums[(best - first) / 2][best % 2] != least) ++best;
    }
    first = first + kBlock < size_ ? first + kBlock : 0;
  }
  clock_.count(0.3 * seen * (dimensions_ + 2));
  return best;
}

/// The single plane below which `plane` dips least.
int LowerEnvelope::nearestCover(const double* plane, double low, double& dip) {
  lastCover_ = scan(lastCover_, plane[0] + low, dip,
                    [plane](int i, Pair slope) { return -lower(Pair{0, 0}, plane[i + 1] - slope); });
  dip -= plane[0];
  return lastCover_;
}

int LowerEnvelope::lowestAtWitness(double enough, double& height) {
  return scan(lastCover_, enough, height,
              [point = witness_.data()](int i, Pair slope) { return slope * point[i]; });
}

void LowerEnvelope::startBasis(const double* plane, int cover) {
  const int rows = dimensions_ + 1;
  inverse_.assign(rows * rows, 0);
  basis_[0] = cover;
  costs_[0] = planeAt(cover)[0] - plane[0];
  inverse_[0] = 1;
  for (int i = 1; i < rows; ++i) {
    const double excess = planeAt(cover)[i] - plane[i];
    basis_[i] = -1;
    costs_[i] = excess > 0 ? 1 : 0;
    inverse_[i * rows] = std::abs(excess);
    inverse_[i * rows + i] = excess > 0 ? -1 : 1;
  }
}

/// Brings `column_` into the basis. Slopes are often proportional, so what is left of a cancellation is 0.
bool LowerEnvelope::pivot(int variable, double cost) {
  const int rows = dimensions_ + 1;
  int leaving = -1;
  double step = kInfinity;
  for (int row = 0; row < rows; ++row) {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < rows; ++i) {
      const double term = inverse_[row * rows + i] * column_[i];
      sum += term;
      size += std::abs(term);
    }
    direction_[row] = std::abs(sum) > 1e-10 * size ? sum : 0;
    if (direction_[row] > 0 && inverse_[row * rows] < step * sum) {
      step = inverse_[row * rows] / sum;
      leaving = row;
    }
  }
  if (leaving < 0) return false;
  double* source = &inverse_[leaving * rows];
  for (int i = 0; i < rows; ++i) source[i] /= direction_[leaving];
  for (int row = 0; row < rows; ++row) {
    if (row == leaving || direction_[row] == 0) continue;
    double* target = &inverse_[row * rows];
    for (int i = 0; i < rows; ++i) {
      const double value = target[i] - direction_[row] * source[i];
      target[i] = std::abs(value) > 1e-13 * std::abs(target[i]) ? value : 0;
    }
  }
  basis_[leaving] = variable;
  costs_[leaving] = cost;
  clock_.count(4.0 * rows * rows + 20);
  return true;
}

double LowerEnvelope::certificate(const double* plane) {
  const int rows = dimensions_ + 1;
  std::fill(column_.begin(), column_.end(), 0);
  double total = 0;
  for (int row = 0; row < rows; ++row) {
    const double weight = inverse_[row * rows];
    if (basis_[row] < 0 || weight <= 0) continue;
    total += weight;
    for (int i = 0; i < rows; ++i) column_[i] += weight * (planeAt(basis_[row])[i] - plane[i]);
  }
  double excess = column_[0];
  for (int i = 1; i < rows; ++i) excess += std::max(0.0, column_[i]);
  return total > 0 && std::isfinite(total) && std::isfinite(excess) ? excess / total : kInfinity;
}

double LowerEnvelope::dip(const double* plane, double low, double high) {
  double single = 0;
  const int cover = nearestCover(plane, low, single);
  mixed_ = false;
  if (single <= low || size_ == 0) return single;
  if (dimensions_ > kMostDimensions) {
    for (int i = 0; i < dimensions_; ++i) witness_[i] = planeAt(cover)[i + 1] > plane[i + 1] ? 1 : 0;
    return single;
  }
  startBasis(plane, cover);
  const int rows = dimensions_ + 1;
  // The cap on pivots ends any cycling; the certificate holds wherever they stop.
  for (int turn = 0; turn < 20 + 10 * rows; ++turn) {
    double upper = 0;
    for (int row = 0; row < rows; ++row) upper += costs_[row] * inverse_[row * rows];
    if (upper <= low) break;
    int outside = -1;
    double furthest = 1e-11;
    for (int i = 0; i < dimensions_; ++i) {
      double at = 0;
      for (int row = 0; row < rows; ++row) at -= costs_[row] * inverse_[row * rows + i + 1];
      witness_[i] = at > 0 ? std::min(at, 1.0) : 0;
      if (std::abs(at - witness_[i]) > furthest) {
        furthest = std::abs(at - witness_[i]);
        outside = i;
      }
    }
    if (outside >= 0) {
      std::fill(column_.begin(), column_.end(), 0);
      column_[outside + 1] = 1 - 2 * witness_[outside];
      if (!pivot(-1, witness_[outside])) break;
      continue;
    }
    double height = 0;
    const double own = heightAt(plane, witness_);
    const int lowest = lowestAtWitness(own + low, height);
    const double lower = height - own;
    if (lower > high || upper - lower <= 1e-14 * std::abs(height)) break;
    column_[0] = 1;
    for (int i = 1; i < rows; ++i) column_[i] = planeAt(lowest)[i] - plane[i];
    if (!pivot(lowest, planeAt(lowest)[0] - plane[0])) break;
  }
  const double mixture = certificate(plane);
  mixed_ = mixture < single;
  return mixed_ ? mixture : single;
}

void LowerEnvelope::sinkTo(const double* plane, double low) {
  const double depth = dip(plane, low, kInfinity);
  if (depth <= low) return;
  const int rows = dimensions_ + 1;
  const auto sink = [&](int index, double by) { heightInBlock(index) = planes_[index * rows] -= by; };
  if (!mixed_) return sink(lastCover_, depth);
  // Each plane sinks in proportion to its weight in the mixture, so that a far one is hardly touched.
  const auto weight = [&](int row) { return basis_[row] < 0 ? 0 : std::max(0.0, inverse_[row * rows]); };
  double total = 0;
  double squares = 0;
  for (int row = 0; row < rows; ++row) {
    total += weight(row);
    squares += weight(row) * weight(row);
  }
  for (int row = 0; row < rows; ++row) {
    if (weight(row) > 0) sink(basis_[row], depth * (weight(row) * total / squares));
  }
}

}  // namespace qualopt::assembly_network
