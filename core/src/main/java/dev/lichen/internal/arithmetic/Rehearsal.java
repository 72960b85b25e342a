package dev.lichen.internal.arithmetic;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs kernels on made-up numbers, in the background, until they outrun the scalar ones. */
final class Rehearsal {
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);
  // A command that ends before this would gain nothing.
  private static final long DELAY = TimeUnit.MILLISECONDS.toNanos(300);
  // The compiler needs the processor more than the rehearsal does.
  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(2);
  private static final int MOST_TRIALS = 2_000;
  private static final int ROUNDS = 16;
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

  static void start(Supplier<Optional<Kernels>> candidate, Consumer<Kernels> adopt) {
    Thread thread =
        new Thread(
            () -> {
              LockSupport.parkNanos(DELAY);
              candidate.get().filter(new Rehearsal()::outrunsScalars).ifPresent(adopt);
            },
            "lichen-vectors");
    thread.setDaemon(true);
    thread.start();
  }

  /** Never, on a JVM without an optimising compiler or with another Vector API. */
  boolean outrunsScalars(Kernels candidate) {
    Kernels scalar = new Kernels();
    long toBeat = Long.MAX_VALUE;
    try {
      for (int trial = 0; trial < MOST_TRIALS; trial++) {
        toBeat = Math.min(toBeat, nanoseconds(scalar));
        if (nanoseconds(candidate) < toBeat) {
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

  private long nanoseconds(Kernels kernels) {
    long start = System.nanoTime();
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.fill(in, 1.25);
      kernels.combine(rows, in, out, N);
      kernels.combine(rows, in, in, 1, 0, out, N);
      kernels.distances(in, rows, rows, out);
      kernels.sqrt(out, N);
      kernels.affine(in, in, in, out);
      kernels.addOuter(rows, out, out, N / 2);
      kernels.subtractOuters(rows, out, out, N / 2);
      kernels.multiplySymmetric(rows, in, out, N / 2);
      kernels.rotate(rows, 0, 0.6, 0.8);
      // A branch that was never taken is left out of the compiled code, which is discarded when it
      // is.
      if (round == 0) {
        kernels.combine(rows, in, narrow, 1);
        kernels.affine(in, in, in, narrow);
        for (int i = 0; i < UNUSUAL.length; i++) {
          in[i * Kernels.WIDEST] = UNUSUAL[i];
        }
      }
      kernels.sin(in, out, 0, N);
      kernels.cos(in, out, 0, N);
      kernels.cosTurns(in, out, 0, N);
      kernels.exp(in, out, 0, N);
      kernels.log(in, out, 0, N);
      kernels.pow(in, in, out, spare, 0, N);
    }
    return System.nanoTime() - start;
  }
}
