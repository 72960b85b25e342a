package dev.lichen.internal.core.catalogue;

/** A kind of problem within a suite, such as BBOB's "separable functions". */
public record ProblemGroup(String suite, String title) {}
