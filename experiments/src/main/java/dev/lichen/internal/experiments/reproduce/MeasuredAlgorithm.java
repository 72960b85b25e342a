package dev.lichen.internal.experiments.reproduce;

/** An algorithm of one of the studies, and what is read from each of its runs. */
record MeasuredAlgorithm(String study, String algorithm, Measure measure) {
  MeasuredAlgorithm(String study, String algorithm) {
    this(study, algorithm, Measure.FINAL);
  }

  MeasuredAlgorithm by(Measure other) {
    return new MeasuredAlgorithm(study, algorithm, other);
  }
}
