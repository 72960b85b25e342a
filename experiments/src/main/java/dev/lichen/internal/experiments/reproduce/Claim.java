package dev.lichen.internal.experiments.reproduce;

import java.util.List;
import java.util.function.Function;

/** Something that a paper says, in our words, and the checks that it comes down to. */
record Claim(String text, List<Check> checks) {
  /** One part of a claim, such as one rival. The label may be empty. */
  record Check(String label, Rule rule) {}

  static Claim of(String text, Rule rule) {
    return of(text, new Check("", rule));
  }

  static Claim of(String text, Check... checks) {
    return new Claim(text, List.of(checks));
  }

  static Claim against(String text, List<String> rivals, Function<String, Rule> rule) {
    return new Claim(
        text,
        rivals.stream().map(rival -> new Check("against " + rival, rule.apply(rival))).toList());
  }
}
