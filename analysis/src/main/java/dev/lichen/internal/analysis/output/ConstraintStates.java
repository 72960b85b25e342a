package dev.lichen.internal.analysis.output;

import dev.lichen.problem.Constraints;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which constraints a point meets exactly, and which it misses. */
public final class ConstraintStates {
  public static final String ACTIVE = "active";
  public static final String MISSED = "missed";
  public static final String INACTIVE = "inactive";

  private ConstraintStates() {}

  public static String of(Constraints constraints, int j) {
    return constraints.excess(j) > 0 ? MISSED : constraints.isActive(j) ? ACTIVE : INACTIVE;
  }

  /** The numbers, from 1 and with blanks between them, of the constraints in a state. */
  public static String numbers(Constraints constraints, String state) {
    return IntStream.range(0, constraints.count())
        .filter(j -> of(constraints, j).equals(state))
        .mapToObj(j -> Integer.toString(j + 1))
        .collect(Collectors.joining(" "));
  }
}
