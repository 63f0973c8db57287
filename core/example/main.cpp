#include <iostream>
#include <qualopt/qualopt.hpp>

// The smallest sample that passes 1% defective lots 95 times in 100, and 6% defective lots 10 times in 100.
int main() {
  std::cout << qualopt::solve(R"({
    "version": 1, "model": "sampling-plan",
    "inputs": {"acceptableQuality": 0.01, "producerRisk": 0.05, "rejectableQuality": 0.06, "consumerRisk": 0.1}
  })") << '\n';
}
