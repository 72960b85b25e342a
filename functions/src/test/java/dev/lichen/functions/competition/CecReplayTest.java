package dev.lichen.functions.competition;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.lichen.functions.competition.CecSuite.Entry;
import dev.lichen.math.Rng;
import dev.lichen.problem.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Holds the released bits of the CEC functions on made-up data, since the official may not be
 * bundled.
 */
class CecReplayTest {
  private static final int DIMENSION = 20;
  private static final int FRAMES = 10;

  @ParameterizedTest
  @CsvFileSource(resources = "cec-bits.csv", numLinesToSkip = 1)
  void givesItsReleasedBits(int year, int number, String bits) {
    CecSuite suite = year == 2017 ? CecTables.cec2017() : CecTables.cec2022();
    assertThat(bitsOf(suite.functions().get(number - 1))).isEqualTo(bits);
  }

  static String bitsOf(Entry function) {
    Rng random = new Rng(function.number());
    List<CecFrame> frames = Stream.generate(() -> frame(random)).limit(FRAMES).toList();
    Objective objective = function.landscape().open(frames);
    Hasher bits = Hashing.sha256().newHasher();
    for (int i = 0; i < 40; i++) {
      double[] x = draw(random, Math.scalb(100.0, -i / 2));
      double[] centre = frames.get(i % function.landscape().frames()).shift();
      Arrays.setAll(x, d -> centre[d] + x[d]);
      bits.putDouble(objective.value(x) + function.optimum());
    }
    return bits.hash().toString().substring(0, 16);
  }

  private static CecFrame frame(Rng random) {
    int[] order = IntStream.range(0, DIMENSION).toArray();
    random.sample(order, DIMENSION);
    double[][] columns =
        Stream.generate(() -> draw(random, 0.4)).limit(DIMENSION).toArray(double[][]::new);
    return new CecFrame(draw(random, 80), new Matrix(columns), order);
  }

  private static double[] draw(Rng random, double reach) {
    return DoubleStream.generate(() -> random.uniform(-reach, reach)).limit(DIMENSION).toArray();
  }
}
