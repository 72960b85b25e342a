package dev.lichen.internal.core.markers;

/** A comparison that draws no random numbers. */
public interface DrawsNothing {}
