package dev.lichen.de;

import dev.lichen.run.Point;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import java.util.stream.Stream;

/** The newest accepted points, each of which overwrites the oldest. */
final class RecentTrials {
  private final Run run;
  private final Point[] points;
  // Best first, as of the generation's start. A place may hold a newer point by the time it is
  // drawn.
  private final Point[] ranked;
  private int size;
  private int cursor;

  RecentTrials(Run run) {
    this.run = run;
    this.points =
        Stream.generate(run::newPoint).limit(run.population().size()).toArray(Point[]::new);
    this.ranked = points.clone();
  }

  /** Starts as the population, best first. */
  void restart() {
    Population population = run.population();
    population.sort();
    size = population.size();
    cursor = 0;
    for (int i = 0; i < size; i++) {
      run.copy(population.get(i), points[i]);
    }
  }

  /** Ranks the points, and drops the worst if the population has shrunk. */
  void beginGeneration() {
    System.arraycopy(points, 0, ranked, 0, size);
    Points.sort(ranked, size, run);
    while (size > run.population().size()) {
      int worst = 0;
      while (!points[worst].equals(ranked[size - 1])) {
        worst++;
      }
      size--;
      System.arraycopy(points, worst + 1, points, worst, size - worst);
      points[size] = ranked[size];
    }
    cursor %= size;
  }

  /** Draws a point, the one of rank r with the weight exp(-pressure r / N). */
  Point draw(double pressure) {
    return ranked[run.random().rank(size, pressure)];
  }

  void add(Point accepted) {
    run.copy(accepted, points[cursor]);
    cursor = (cursor + 1) % size;
  }
}
