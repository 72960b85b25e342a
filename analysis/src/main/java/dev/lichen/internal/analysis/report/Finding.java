package dev.lichen.internal.analysis.report;

/** A sentence or two of results, which open with their subject. */
record Finding(String subject, String rest) {
  @Override
  public String toString() {
    return subject + rest;
  }
}
