package dev.lichen.internal.core.arithmetic;

import static dev.lichen.internal.core.arithmetic.KernelSelector.kernels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.math.Rng;
import dev.lichen.math.Trig;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the kernels that the JVM's options choose. .ci/vectors runs it with each kind and width.
 */
class KernelsTest {
  private static final int COUNT = 13;
  // Enough for the optimising compiler to take over from the interpreter.
  private static final int ROUNDS = Boolean.getBoolean("lichen.vectors") ? 150_000 : 2_000;
  private static final double[] SPECIAL = {
    0,
    -0.0,
    1,
    -1,
    2,
    0.5,
    -0.5,
    0.2,
    0x1p-28,
    0x1p-27,
    0x1p15,
    0x1p31,
    0x1p49,
    0x1p52,
    700,
    -700,
    709.78,
    -745,
    Math.PI / 4,
    0.5 * StrictMath.log(2),
    1.5 * StrictMath.log(2),
    0x1.6147ap0,
    0x1.6a09cp0,
    0x1.6b852p0,
    0x1.3988fp0,
    0x1.bb67ap0,
    1 + 0x1p-20,
    1 - 0x1p-20,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };

  private final Rng random = new Rng(1);

  /** Most vectors hold no special number, since one sends them all to scalar code. */
  private double number(double signs) {
    if (random.chance(0.02)) {
      double special = SPECIAL[random.below(SPECIAL.length)];
      return random.chance(0.5)
          ? special
          : special * (1 + Math.scalb(random.uniform(-1, 1), -15 - random.below(38)));
    }
    return Math.scalb(
        random.uniform(signs, 1),
        random.chance(0.95) ? random.below(14) - 8 : random.below(90) - 70);
  }

  private void assertSameBits(
      double signs, Function<Lanes, double[]> many, DoubleUnaryOperator one) {
    Lanes lanes = new Lanes(COUNT);
    for (int round = 0; round < ROUNDS; round++) {
      double[] in = DoubleStream.generate(() -> number(signs)).limit(COUNT).toArray();
      assertStartsWith(many.apply(lanes.setAll(in)), Arrays.stream(in).map(one).toArray());
    }
  }

  private static void assertStartsWith(double[] actual, double[] expected) {
    // Unlike AssertJ's comparison, this tells the two zeros apart.
    int at = Arrays.mismatch(actual, 0, expected.length, expected, 0, expected.length);
    if (at >= 0) {
      assertThat(Double.toHexString(actual[at])).isEqualTo(Double.toHexString(expected[at]));
    }
  }

  @Test
  void sinesAreThoseOfTrig() {
    assertSameBits(-1, Lanes::sin, Trig::sin);
    assertSameBits(-1, Lanes::cos, Trig::cos);
    assertSameBits(-1, Lanes::cosTurns, Trig::cosTurns);
    assertSameBits(0, lanes -> lanes.roots().sin(), x -> Trig.sin(Math.sqrt(x)));
  }

  @Test
  void exponentialsAndLogarithmsAreThoseOfStrictMath() {
    assertSameBits(-1, Lanes::exp, StrictMath::exp);
    assertSameBits(0, Lanes::log, StrictMath::log);
  }

  @Test
  void powersAreThoseOfStrictMath() {
    Lanes lanes = new Lanes(COUNT);
    double[] expected = new double[COUNT];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < COUNT; i++) {
        double exponent = random.chance(0.1) ? 1 + random.below(2) : number(0),
            base = number(exponent == 1 ? -1 : 0);
        lanes.set(i, base, exponent);
        expected[i] = StrictMath.pow(base, exponent);
      }
      assertStartsWith(lanes.pow(), expected);
    }
  }

  private double[] vector(int n) {
    return DoubleStream.generate(random::gaussian).limit(n).toArray();
  }

  private double[][] symmetric(int n) {
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = random.gaussian();
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 30, 33, 70})
  void sumsKeepTheirOrder(int n) {
    double[][] m = symmetric(n), w = symmetric(n);
    double[] x = vector(n), origin = vector(n);
    double[] product = new double[n],
        distances = new double[n],
        affine = new double[n],
        split = new double[n];
    for (int i = 0; i < n; i++) {
      double[] halves = new double[2];
      for (int k = 0; k < n; k++) {
        product[i] += m[k][i] * (x[k] - origin[k]);
        distances[i] += w[k][i] * ((x[k] - m[k][i]) * (x[k] - m[k][i]));
        halves[k < i ? 0 : 1] += m[i][k] * x[k];
      }
      product[i] = 0.3 * product[i] + 7;
      affine[i] = x[i] * origin[i] + m[0][i];
      split[i] = halves[0] + halves[1];
    }
    double[] out = new double[n], padded = new double[Kernels.padded(n)];
    kernels().combine(Rows.of(m), x, origin, 0.3, 7, out, n);
    assertThat(out).containsExactly(product);
    kernels().affine(x, origin, m[0], out);
    assertThat(out).containsExactly(affine);
    kernels().distances(x, Rows.of(m), Rows.of(w), padded);
    assertThat(padded).startsWith(distances);
    kernels().multiplySymmetric(Rows.of(m), x, padded, 0);
    assertThat(padded).startsWith(split);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 13})
  void oneFarEntryIsNoticedWhereverItIs(int n) {
    assertThat(kernels().areNear(new double[n], n, 1, 2)).isTrue();
    for (int i = 0; i < n; i++) {
      for (double far : new double[] {-1, 3, Double.NaN}) {
        double[] values = new double[n];
        values[i] = far;
        assertThat(kernels().areNear(values, n, 1, 2)).isFalse();
      }
    }
  }

  @Test
  void theRehearsalRefusesKernelsThatDoNotLink() {
    Kernels broken =
        new Kernels() {
          @Override
          void log(double[] in, double[] out, int from, int to) {
            throw new NoSuchMethodError("lanewise");
          }
        };
    assertThat(new VectorWarmUp().outrunsScalars(broken)).isFalse();
  }
}
