package dev.lichen.experiments.report;

/**
 * A drawing with its caption.
 *
 * @param name the stem of its file
 */
record Figure(String name, String caption, String svg) {}
