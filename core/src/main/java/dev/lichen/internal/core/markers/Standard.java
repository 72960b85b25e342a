package dev.lichen.internal.core.markers;

/**
 * Marks a part whose work the run does itself, or that has none, so that the usual case costs
 * nothing.
 */
public interface Standard {}
