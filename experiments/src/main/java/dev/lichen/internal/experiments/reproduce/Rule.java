package dev.lichen.internal.experiments.reproduce;

/** Turns runs into a verdict. */
interface Rule {
  Finding judge(Evidence evidence, Side side);

  /** The rule in words, for the reader of the verdicts. */
  String description();
}
