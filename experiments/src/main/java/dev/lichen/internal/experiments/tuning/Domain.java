package dev.lichen.internal.experiments.tuning;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.math.Rng;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that one key can take during tuning. */
sealed interface Domain {
  /** Draws any value. */
  String draw(Rng random);

  /**
   * Draws a value like a parent's. {@code focus} runs from 0 in the first race to 1 in the last.
   */
  String drawNear(String parent, double focus, Rng random);

  /** Whether a value is of its kind, so that others can be drawn near it. */
  boolean holds(String value);

  default boolean isFixed() {
    return false;
  }

  /** The chance of leaving a parent's choice: from a quarter down to one in twenty. */
  static boolean leaves(double focus, Rng random) {
    return random.chance(0.25 - 0.2 * focus);
  }

  /** One of a list. */
  record OneOf(List<String> values) implements Domain {
    @Override
    public String draw(Rng random) {
      return values.get(random.below(values.size()));
    }

    @Override
    public String drawNear(String parent, double focus, Rng random) {
      return (leaves(focus, random) || !values.contains(parent)) ? draw(random) : parent;
    }

    @Override
    public boolean holds(String value) {
      return values.contains(value);
    }

    @Override
    public boolean isFixed() {
      return values.size() == 1;
    }
  }

  /**
   * A number, on a log scale if the range spans a factor of ten.
   *
   * @param unit what follows it, such as the D of a population of 18D
   */
  record Interval(double min, double max, boolean whole, String unit) implements Domain {
    private static final MathContext DIGITS = new MathContext(3);

    static String unitOf(String value) {
      return value.replaceFirst("^[-+.\\de]*", "");
    }

    @Override
    public String draw(Rng random) {
      return at(random.uniform());
    }

    @Override
    public String drawNear(String parent, double focus, Rng random) {
      if (!holds(parent)) {
        return draw(random);
      }
      double value = Math.max(min, Math.min(max, requireNonNull(numberOf(parent))));
      double spread = 0.2 * StrictMath.pow(0.2, focus);
      double place = min == max ? 0 : (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
      return at(1 - Math.abs(1 - Math.abs(place + spread * random.gaussian()) % 2));
    }

    @Override
    public boolean holds(String value) {
      return numberOf(value) != null;
    }

    // Java would read 18D as the double 18.
    private @Nullable Double numberOf(String value) {
      return unitOf(value).equals(unit)
          ? Doubles.tryParse(value.substring(0, value.length() - unit.length()))
          : null;
    }

    private boolean isLogarithmic() {
      return min > 0 && max >= 10 * min;
    }

    private double scaled(double value) {
      return isLogarithmic() ? StrictMath.log(value) : value;
    }

    private String at(double place) {
      double scaled = scaled(min) + place * (scaled(max) - scaled(min));
      double value = isLogarithmic() ? StrictMath.exp(scaled) : scaled;
      double rounded =
          whole ? Math.round(value) : new BigDecimal(value).round(DIGITS).doubleValue();
      return Numbers.exact(Math.max(min, Math.min(max, rounded))) + unit;
    }
  }

  /** One of several kinds of value, each as often. */
  record Either(List<Domain> kinds) implements Domain {
    @Override
    public String draw(Rng random) {
      return kinds.get(random.below(kinds.size())).draw(random);
    }

    @Override
    public String drawNear(String parent, double focus, Rng random) {
      return kinds.stream()
          .filter(kind -> kind.holds(parent))
          .findFirst()
          .filter(kind -> !leaves(focus, random))
          .map(kind -> kind.drawNear(parent, focus, random))
          .orElseGet(() -> draw(random));
    }

    @Override
    public boolean holds(String value) {
      return kinds.stream().anyMatch(kind -> kind.holds(value));
    }
  }

  /** Two or three different parts, for a list. */
  record Several(List<String> parts) implements Domain {
    @Override
    public String draw(Rng random) {
      int[] order = IntStream.range(0, parts.size()).toArray();
      int count = Math.min(parts.size(), 2 + random.below(2));
      random.sample(order, count);
      return Arrays.stream(order, 0, count)
          .sorted()
          .mapToObj(parts::get)
          .collect(Collectors.joining(" "));
    }

    @Override
    public String drawNear(String parent, double focus, Rng random) {
      return leaves(focus, random) || !holds(parent) ? draw(random) : parent;
    }

    @Override
    public boolean holds(String value) {
      return parts.containsAll(Numbers.words(value));
    }

    @Override
    public boolean isFixed() {
      return parts.size() <= 2;
    }
  }

  /** From one to {@code most} different loops, in order. */
  record Phases(List<String> loops, int most) implements Domain {
    @Override
    public String draw(Rng random) {
      int[] order = IntStream.range(0, loops.size()).toArray();
      int count = 1 + random.below(Math.min(most, loops.size()));
      random.sample(order, count);
      return Arrays.stream(order, 0, count).mapToObj(loops::get).collect(Collectors.joining("+"));
    }

    @Override
    public String drawNear(String parent, double focus, Rng random) {
      return (leaves(focus, random) || !holds(parent)) ? draw(random) : parent;
    }

    @Override
    public boolean holds(String value) {
      List<String> phases = Splitter.on('+').splitToList(value);
      return loops.contains(value) || (loops.containsAll(phases) && phases.size() <= most);
    }

    @Override
    public boolean isFixed() {
      return loops.size() == 1;
    }
  }
}
