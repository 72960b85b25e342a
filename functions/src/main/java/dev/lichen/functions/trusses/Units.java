package dev.lichen.functions.trusses;

/** The units in which a truss is stated. Nothing is ever converted. */
record Units(String length, String force, String stress, String weight) {
  static final Units US = new Units("in", "kip", "ksi", "lb");
  static final Units METRIC = new Units("mm", "N", "MPa", "kg");
}
