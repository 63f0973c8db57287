#include "models/batch_sampling/search/least_squares.hpp"

#include "models/batch_sampling/small_code.hpp"

QUALOPT_SMALL_CODE_BEGIN

namespace qualopt::batch_sampling {

Fit fitLeastSquares(const std::vector<double>& terms, const std::vector<double>& responses) {
  const std::size_t count = terms.size() / responses.size();
  const std::size_t width = count + 1;
  std::vector<double> table(count * width);  // XᵀX, with Xᵀy as one more column
  for (std::size_t row = 0; row < responses.size(); ++row) {
    const double* x = &terms[row * count];
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < width; ++j)
        table[i * width + j] += x[i] * (j < count ? x[j] : responses[row]);
    }
  }
  // Gauss–Jordan inversion in place. XᵀX is positive definite, so it needs no pivoting.
  for (std::size_t k = 0; k < count; ++k) {
    double* pivotRow = &table[k * width];
    const double pivot = pivotRow[k];
    pivotRow[k] = 1;
    for (std::size_t j = 0; j < width; ++j) pivotRow[j] /= pivot;
    for (std::size_t i = 0; i < count; ++i) {
      if (i == k) continue;
      const double factor = table[i * width + k];
      table[i * width + k] = 0;
      for (std::size_t j = 0; j < width; ++j) table[i * width + j] -= factor * pivotRow[j];
    }
  }
  Fit fit;
  for (std::size_t i = 0; i < count; ++i) {
    fit.coefficients.push_back(table[i * width + count]);
    fit.varianceFactors.push_back(table[i * width + i]);
  }
  for (std::size_t row = 0; row < responses.size(); ++row) {
    double residual = responses[row];
    for (std::size_t i = 0; i < count; ++i) residual -= fit.coefficients[i] * terms[row * count + i];
    fit.residualSquares += residual * residual;
  }
  return fit;
}

}  // namespace qualopt::batch_sampling

QUALOPT_SMALL_CODE_END
