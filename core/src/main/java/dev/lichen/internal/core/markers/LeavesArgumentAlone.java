package dev.lichen.internal.core.markers;

/**
 * Marks an objective that never writes to its argument, so that the run need not copy each point.
 */
public interface LeavesArgumentAlone {}
