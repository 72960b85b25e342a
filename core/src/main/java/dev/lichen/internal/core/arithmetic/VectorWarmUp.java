package dev.lichen.internal.core.arithmetic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs kernels on made-up numbers, in the background, until they outrun the scalar ones. */
final class VectorWarmUp {
  private static final Logger LOG = LoggerFactory.getLogger(VectorWarmUp.class);
  // A command that ends before this would gain nothing.
  private static final long DELAY = TimeUnit.MILLISECONDS.toNanos(300);
  // The compiler needs the processor more than the warm-up does.
  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(2);
  private static final int MOST_TRIALS = 2_000;
  private static final int ROUNDS = 32;
  // Vector code that is not yet compiled is far slower than this.
  private static final int SLOWEST_COMPILED = 3;
  // Between them, these leave each function by each of its exits.
  private static final double[] UNUSUAL = {
    Double.NaN, 0, 1, 0.5, 0x1.62e42fefa39efp-2, 200, 0x1p40, 1.304351178901036
  };
  private static final int N = UNUSUAL.length * Kernels.WIDEST;

  private final Rows rows = new Rows(N, N);
  private final double[] in = new double[N];
  private final double[] out = new double[N];
  private final double[] spare = new double[N];
  private final double[] narrow = new double[1];
  private final Rows block = new Rows(8, N);
  private final double[] few = new double[8];
  private final double[] zeros = new double[N];
  private final double[] odd = new double[N];

  static void start(Supplier<Optional<Kernels>> candidate, Consumer<Kernels> adopt) {
    Thread thread =
        new Thread(
            () -> {
              LockSupport.parkNanos(DELAY);
              candidate.get().filter(new VectorWarmUp()::outrunsScalars).ifPresent(adopt);
            },
            "lichen-vectors");
    thread.setDaemon(true);
    thread.start();
  }

  /** Never, on a JVM without an optimising compiler or with another Vector API. */
  boolean outrunsScalars(Kernels candidate) {
    Arrays.fill(in, 1.25);
    Arrays.setAll(odd, i -> i % Kernels.WIDEST == 0 ? UNUSUAL[i / Kernels.WIDEST] : 1.25);
    List<Exercise> exercises = exercises();
    long[] scalar = new long[exercises.size()], vector = new long[exercises.size()];
    Arrays.fill(scalar, Integer.MAX_VALUE);
    Arrays.fill(vector, Long.MAX_VALUE);
    try {
      for (int trial = 0; trial < MOST_TRIALS; trial++) {
        boolean compiled = true;
        for (int i = 0; i < exercises.size(); i++) {
          scalar[i] = Math.min(scalar[i], nanoseconds(exercises.get(i), new Kernels()));
          vector[i] = Math.min(vector[i], nanoseconds(exercises.get(i), candidate));
          compiled &= vector[i] < SLOWEST_COMPILED * scalar[i];
        }
        if (compiled && Arrays.stream(vector).sum() < Arrays.stream(scalar).sum()) {
          LOG.debug("vector arithmetic is in use");
          return true;
        }
        LockSupport.parkNanos(PAUSE);
      }
    } catch (LinkageError e) {
      LOG.debug("no vector arithmetic: {}", e.toString());
    }
    return false;
  }

  private List<Exercise> exercises() {
    return List.of(
        (k, x) -> k.combine(block, x, x == in ? out : narrow, x == in ? N : 1),
        (k, x) -> k.combine(block, x, x, 1, 0, out, N),
        (k, x) -> k.affine(x, x, x, x == in ? out : narrow),
        (k, x) -> {
          k.areNear(x, N, 0, 2);
          k.areNear(x, 1, 0, 2);
        },
        (k, x) -> k.distances(few, block, block, out),
        (k, x) -> k.addOuter(rows, zeros, zeros, N - 4),
        (k, x) -> k.subtractOuters(rows, zeros, zeros, N - 4),
        (k, x) -> k.multiplySymmetric(rows, x, out, N - 4),
        (k, x) -> k.rotate(rows, 0, 0.6, 0.8),
        (k, x) -> k.sqrt(out, N),
        (k, x) -> k.sin(x, out, 0, N),
        (k, x) -> k.cos(x, out, 0, N),
        (k, x) -> k.cosTurns(x, out, 0, N),
        (k, x) -> k.exp(x, out, 0, N),
        (k, x) -> k.log(x, out, 0, N),
        (k, x) -> k.pow(x, x, out, spare, 0, N));
  }

  private long nanoseconds(Exercise exercise, Kernels kernels) {
    // A branch that was never taken is left out of the compiled code, which is discarded when it
    // is.
    exercise.accept(kernels, odd);
    long start = System.nanoTime();
    for (int round = 0; round < ROUNDS; round++) {
      exercise.accept(kernels, in);
    }
    return System.nanoTime() - start;
  }

  private interface Exercise extends BiConsumer<Kernels, double[]> {}
}
