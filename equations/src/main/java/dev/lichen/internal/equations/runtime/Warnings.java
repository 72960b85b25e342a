package dev.lichen.internal.equations.runtime;

import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/** Counts what went wrong on each line during one run, and tells the user when the run ends. */
final class Warnings {
  /** What went wrong, and what was done about it. */
  enum Kind {
    COORDINATE(
        "a trial had a coordinate that is NaN, as from 0 / 0. The coordinate was put on its lower bound"),
    VALUE("the value was NaN, as from 0 / 0. The parameter's usual value was used"),
    RANGE("the value was outside the parameter's range. The nearest value in the range was used"),
    WEIGHT("roulette had a weight that is negative or NaN. It counted as 0");

    private final String text;

    Kind(String text) {
      this.text = text;
    }
  }

  private static final class Tally {
    final Kind kind;
    final String suspects;
    long count;

    Tally(Kind kind, String suspects) {
      this.kind = kind;
      this.suspects = suspects;
    }
  }

  private final CheckedText text;
  private final int[] positions;
  private final Tally[][] bySite;
  private final Predicate<Variable> isNan;

  /** The positions are those of the sites in the text. */
  Warnings(CheckedText text, int[] positions, Predicate<Variable> isNan) {
    this.text = text;
    this.positions = positions;
    this.bySite = new Tally[positions.length][Kind.values().length];
    this.isNan = isNan;
  }

  @SuppressWarnings("EnumOrdinal") // A map would allocate.
  void note(Kind kind, int site) {
    Tally[] tallies = bySite[site];
    if (tallies[kind.ordinal()] == null) {
      tallies[kind.ordinal()] = new Tally(kind, suspects());
    }
    tallies[kind.ordinal()].count++;
  }

  /** Passes over the warnings that are among those told, and adds the others. */
  void tell(Set<String> told) {
    for (int site = 0; site < bySite.length; site++) {
      for (Tally tally : bySite[site]) {
        if (tally != null && told.add(tally.kind + " " + positions[site])) {
          LoggerFactory.getLogger(Warnings.class)
              .warn(
                  "{}: {}. That happened {} in one run, and is not reported for later runs.{}",
                  placeOf(site),
                  tally.kind.text,
                  tally.count == 1 ? "once" : Numbers.grouped(tally.count) + " times",
                  tally.suspects);
        }
      }
    }
  }

  String placeOf(int site) {
    return text.source().place(positions[site]);
  }

  private String suspects() {
    List<Variable> found = text.variables().stream().filter(isNan).toList();
    return found.isEmpty() || !text.source().origin().hasLines()
        ? ""
        : found.stream()
            .map(variable -> variable.name() + " (" + text.source().line(variable.at()) + ")")
            .collect(Collectors.joining(", ", " These were NaN too: ", "."));
  }
}
