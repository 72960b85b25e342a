package dev.lichen.internal.core.markers;

/** Marks a part whose work the run does itself, so that the usual case costs no call. */
public interface Standard {}
