package dev.lichen.internal.trust;

/** A comparison that draws no random numbers. */
public interface DrawsNothing {}
