package dev.lichen.internal.benchmarks;

import dev.lichen.internal.core.arithmetic.KernelSelector;
import dev.lichen.internal.core.arithmetic.Kernels;
import dev.lichen.internal.core.arithmetic.Rows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A 30 by 30 product, and the least time that sums in a fixed order allow it. */
@State(Scope.Benchmark)
public class Rotation {
  private static final int N = Workload.DIMENSION;

  private final Rows matrix = new Rows(N, N);
  private final double[] in = new double[N];
  private final double[] out = new double[N];
  private final Kernels scalars = new Kernels();

  @Benchmark
  public double[] vector() {
    KernelSelector.kernels().combine(matrix, in, out, N);
    return out;
  }

  @Benchmark
  public double[] scalar() {
    scalars.combine(matrix, in, out, N);
    return out;
  }

  /** One of the product's sums: 30 additions, each of which waits for the last. */
  @Benchmark
  @OperationsPerInvocation(1_000)
  public double limit() {
    double sum = in[0], term = in[1];
    for (int i = 0; i < 1_000 * N; i++) {
      sum += term;
    }
    return sum;
  }
}
