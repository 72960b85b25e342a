/** The changes between two recipes, and the variants that combine them. */
@NullMarked
package dev.lichen.internal.experiments.ablation;

import org.jspecify.annotations.NullMarked;
