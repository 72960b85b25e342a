package dev.lichen.internal.trust;

/** Marks a part whose work the run does itself, so that the usual case costs no call. */
public interface Standard {}
