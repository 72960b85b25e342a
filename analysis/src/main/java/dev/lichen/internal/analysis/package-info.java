/** Turns results into findings: summaries, tests, ranks, the ablation's effects and convergence. */
@NullMarked
package dev.lichen.internal.analysis;

import org.jspecify.annotations.NullMarked;
