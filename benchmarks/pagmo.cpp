// Prints pagmo's nanoseconds for an evaluation, in DE and in CMA-ES, on the workload of Peers.java.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/population.hpp>

using pagmo::vector_double;

struct ShiftedSphere {
  vector_double fitness(const vector_double &x) const {
    double sum = 0;
    for (double coordinate : x) sum += (coordinate - 30) * (coordinate - 30);
    return {sum};
  }
  std::pair<vector_double, vector_double> get_bounds() const {
    return {vector_double(30, -100), vector_double(30, 100)};
  }
};

// The median of whole runs, each divided by the evaluations that it really made.
template <typename Algorithm> double nanoseconds(const Algorithm &algorithm, unsigned members) {
  vector_double times;
  for (unsigned seed = 1; seed <= 31; seed++) {
    auto start = std::chrono::steady_clock::now();
    auto evolved = algorithm.evolve(pagmo::population(ShiftedSphere{}, members, seed));
    std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
    times.push_back(taken.count() / evolved.get_problem().get_fevals());
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

int main() {
  const unsigned rand1bin = 7;
  std::cout << nanoseconds(pagmo::de(1999, 0.5, 0.9, rand1bin, 0, 0, 1), 50) << ' '
            << nanoseconds(pagmo::cmaes(499, -1, -1, -1, -1, 0.3, 0, 0, false, true, 1), 14) << '\n';
}
