/** Carries over the runs that an earlier Lichen stored. */
@NullMarked
package dev.lichen.internal.experiments.upgrade;

import org.jspecify.annotations.NullMarked;
