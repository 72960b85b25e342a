package dev.lichen.problem;

import dev.lichen.internal.core.text.Numbers;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A problem asked for by name, with options as a user types them. Immutable.
 *
 * <p>Every problem takes {@code dimension}, {@code lower}, {@code upper}, {@code shift}, {@code
 * maximize}, {@code integers}, {@code start}, {@code optimum}, {@code constraints}, {@code
 * variables} and {@code equality-tolerance}. Its definition may take more, such as {@code
 * instance}.
 *
 * @param name the name of a {@link ProblemDefinition}
 * @param options the options' texts, by key
 */
public record ProblemRequest(String name, Map<String, String> options) implements Serializable {
  /** Copies the options, in key order. */
  public ProblemRequest {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Asks for a problem with its defaults. */
  public static ProblemRequest of(String name) {
    return new ProblemRequest(name, Map.of());
  }

  /** Returns this request with an option set. */
  public ProblemRequest with(String key, Object value) {
    Map<String, String> changed = new TreeMap<>(options);
    changed.put(key, value instanceof Double real ? Numbers.exact(real) : value.toString());
    return new ProblemRequest(name, changed);
  }

  /** Returns an option's text, if it was given. */
  public Optional<String> option(String key) {
    return Optional.ofNullable(options.get(key));
  }

  /**
   * Returns a whole-number option, if it was given.
   *
   * @throws dev.lichen.error.InputException if it is not a whole number from {@code min} to {@code
   *     max}
   */
  public Optional<Integer> whole(String key, int min, int max) {
    return option(key).map(text -> (int) Numbers.whole(key, text, min, max));
  }

  /** Returns the dimension asked for, or implied by a list of bounds. */
  public Optional<Integer> dimension() {
    return whole("dimension", 1, Bounds.MAX_DIMENSION)
        .or(
            () ->
                Stream.of("lower", "upper")
                    .flatMap(key -> option(key).stream())
                    .map(text -> Numbers.words(text).size())
                    .filter(count -> count > 1)
                    .findFirst());
  }
}
