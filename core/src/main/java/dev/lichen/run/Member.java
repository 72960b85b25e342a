package dev.lichen.run;

/**
 * An individual of the population. It keeps its identity and its {@link MemberState} when it moves
 * or is reordered.
 */
public interface Member extends Point {
  /** Returns its present place in the population, counted from 0; -1 once it is dropped. */
  int index();

  /** Returns how often it has moved, so that a part can tell when another phase moved it. */
  long moves();
}
