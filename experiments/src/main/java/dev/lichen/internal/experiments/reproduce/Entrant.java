package dev.lichen.internal.experiments.reproduce;

/** An algorithm of one of the studies, and what is read from each of its runs. */
record Entrant(String study, String algorithm, Measure measure) {
  Entrant(String study, String algorithm) {
    this(study, algorithm, Measure.FINAL);
  }

  Entrant by(Measure other) {
    return new Entrant(study, algorithm, other);
  }
}
