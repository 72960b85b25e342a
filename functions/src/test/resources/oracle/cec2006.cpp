// Prints cec2006.csv from pagmo. README.md has the command.
#include <cstdio>
#include <cstdlib>
#include <random>

#include <pagmo/problems/cec2006.hpp>

using Numbers = pagmo::vector_double;

static void cell(Numbers::const_iterator from, Numbers::const_iterator to) {
  std::printf(",");
  for (auto at = from; at != to; ++at) {
    std::printf(at == from ? "%.17g" : " %.17g", *at);
  }
}

static void row(unsigned number, const char *kind, const Numbers &x, bool evaluate) {
  std::printf("%u,%s", number, kind);
  cell(x.begin(), x.end());
  if (evaluate) {
    // pagmo gives the value, then the equalities, then the inequalities.
    pagmo::cec2006 problem(number);
    Numbers all = problem.fitness(x);
    auto equalities = all.cbegin() + 1;
    auto inequalities = equalities + problem.get_nec();
    cell(all.cbegin(), equalities);
    cell(inequalities, all.cend());
    cell(equalities, inequalities);
  } else {
    std::printf(",,,");
  }
  std::printf("\n");
}

int main(int argc, char **argv) {
  int points = argc > 1 ? std::atoi(argv[1]) : 5;
  std::printf("problem,kind,x,f,g,h\n");
  for (unsigned number = 1; number <= 24; number++) {
    pagmo::cec2006 problem(number);
    auto [lower, upper] = problem.get_bounds();
    row(number, "lower", lower, false);
    row(number, "upper", upper, false);
    row(number, "best", problem.best_known(), true);
    // The standard fixes this generator's bits, but not those of its distributions.
    std::mt19937_64 random(number);
    for (int point = 0; point < points; point++) {
      Numbers x(lower.size());
      for (size_t d = 0; d < x.size(); d++) {
        x[d] = lower[d] + (upper[d] - lower[d]) * ((random() >> 11) * 0x1p-53);
      }
      row(number, "random", x, true);
    }
  }
}
