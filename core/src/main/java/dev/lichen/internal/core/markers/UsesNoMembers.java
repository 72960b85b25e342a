package dev.lichen.internal.core.markers;

/** Marks a loop that keeps its own points, so that no budget goes to a first population. */
public interface UsesNoMembers {}
