package dev.lichen.internal.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Property(seed = "1")
  void everyDoubleReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(Long.rotateLeft(bits * 0x9E3779B97F4A7C15L, 7));
    assertThat(Double.compare(Double.parseDouble(Numbers.exact(value)), value)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"3e5, 300000", "100_000, 100000", "50.0, 50", "+7, 7"})
  void readsWholeNumbersAsPeopleWriteThem(String text, long expected) {
    assertThat(Numbers.whole("n", text, 1, 1_000_000)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "0", "1e999999999", "1e-999999999", "1,000", "0x10", "5d", ""})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Numbers.whole("n", text, 1, 1_000_000))
        .isInstanceOf(InputException.class);
  }
}
