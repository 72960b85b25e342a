package dev.lichen.internal.core.engine;

import dev.lichen.slot.Schedule;

/**
 * Marks a loop that keeps its own points, so that no budget goes to a first population. It is its
 * own schedule.
 */
public interface UsesNoMembers extends Schedule {}
