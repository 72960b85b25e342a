package dev.lichen.baselines;

import com.google.common.primitives.Ints;
import dev.lichen.baselines.Polynomial.Form;
import dev.lichen.baselines.Polynomial.Sample;
import dev.lichen.run.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ranks a generation of CMA-ES by a model, and evaluates only as many children as it takes to trust
 * that ranking (Hansen 2019). It serves one search.
 */
final class Surrogate {
  private static final double TRUSTED_TAU = 0.85;
  private static final double FITTED_SHARE = 0.75;
  private static final int FEWEST_FOR_TAU = 15;
  private static final int MOST_VARIABLES_IN_FULL = 30;
  // A fit of p coefficients costs about p³. A large one waits for enough new points to pay for it.
  private static final double WORK_FOR_A_POINT = 3e6;

  /** The search's side of a generation. */
  interface Children {
    /** The point of a child, as sampled. */
    double[] x(int child);

    /** Evaluates these children as one batch. */
    void evaluate(int[] children);

    Point evaluated(int child);

    Frame frame(boolean rotated);
  }

  private final int n;
  private final int lambda;
  private final Form richest;
  private final int capacity;
  // The newest first.
  private final List<Sample> archive = new ArrayList<>();
  private final double[] predictions;
  private @Nullable Polynomial model;
  private int unfitted;
  private boolean hasMetInfeasible;

  Surrogate(int n, int lambda) {
    this.n = n;
    this.lambda = lambda;
    richest = n <= MOST_VARIABLES_IN_FULL ? Form.FULL : Form.DIAGONAL;
    capacity = Math.max(lambda, 2 * richest.coefficients(n));
    predictions = new double[lambda];
  }

  /** The model knows nothing of constraints, nor of points that have no value. */
  boolean isOfUse() {
    return !hasMetInfeasible;
  }

  Optional<double[]> optimum() {
    return Optional.ofNullable(model).map(Polynomial::stationaryPoint).filter(Vectors::areFinite);
  }

  /** The model's value of a child in the last generation, apart from a constant. */
  double prediction(int child) {
    return predictions[child];
  }

  /**
   * Evaluates children, the most promising first, until the model ranks the latest points well.
   *
   * @param known how many of the first children have their values already
   * @return how many have their values now
   */
  int screen(Children children, int known) {
    List<Integer> waiting = new ArrayList<>(IntStream.range(known, lambda).boxed().toList());
    int before = archive.size(), added = 0;
    for (int child = 0; child < known; child++) {
      added += add(children.evaluated(child)) ? 1 : 0;
    }
    for (int k = (int) (1 + Math.max(0.02 * lambda, 4 - before)); ; k += (k + 1) / 2) {
      predict(children);
      waiting.sort(Comparator.comparingDouble(child -> predictions[child]));
      int done = lambda - known - waiting.size();
      List<Integer> next =
          waiting.subList(0, isOfUse() ? Math.min(waiting.size(), k - done) : waiting.size());
      children.evaluate(Ints.toArray(next));
      for (int child : next) {
        added += add(children.evaluated(child)) ? 1 : 0;
      }
      next.clear();
      archive
          .subList(0, Math.min(added, archive.size()))
          .sort(Comparator.comparingDouble(Sample::value));
      if (isOfUse()) {
        fit(children);
      }
      if (waiting.isEmpty() || (isOfUse() && tau(k) >= TRUSTED_TAU)) {
        predict(children);
        return lambda - waiting.size();
      }
    }
  }

  private boolean add(Point point) {
    hasMetInfeasible |= point.violation() > 0 || !Double.isFinite(point.value());
    if (archive.stream().anyMatch(sample -> Arrays.equals(sample.x(), point.position()))) {
      return false;
    }
    archive.add(0, new Sample(point.position().clone(), point.value()));
    archive.subList(Math.min(capacity, archive.size()), archive.size()).clear();
    unfitted++;
    return true;
  }

  private void fit(Children children) {
    int size = archive.size();
    Form form =
        Stream.of(richest, Form.DIAGONAL)
            .filter(rich -> FITTED_SHARE * size >= 1.1 * rich.coefficients(n))
            .findFirst()
            .orElse(Form.LINEAR);
    double p = form.coefficients(n);
    if (size > 1 && unfitted * WORK_FOR_A_POINT >= p * p * p) {
      List<Sample> best =
          archive.stream()
              .sorted(Comparator.comparingDouble(Sample::value))
              .limit((long) Math.max(p + 2, FITTED_SHARE * (size + 1)))
              .toList();
      model = new Polynomial(form, best, children.frame(form == Form.FULL));
      unfitted = 0;
    }
  }

  private void predict(Children children) {
    Polynomial fitted = model;
    Arrays.setAll(predictions, child -> fitted == null ? 0 : fitted.predict(children.x(child)));
  }

  /** Kendall's tau between the true and the predicted values of the latest points. */
  private double tau(int k) {
    int count =
        Math.min(archive.size(), (int) Math.max(FEWEST_FOR_TAU, Math.min(1.2 * k, 0.75 * lambda)));
    Polynomial fitted = model;
    if (fitted == null || count < 3) {
      return 0;
    }
    double[] predicted =
        archive.stream().limit(count).mapToDouble(sample -> fitted.predict(sample.x())).toArray();
    double agreement = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        agreement +=
            Math.signum(archive.get(i).value() - archive.get(j).value())
                * Math.signum(predicted[i] - predicted[j]);
      }
    }
    return agreement / (count * (count - 1) / 2.0);
  }
}
