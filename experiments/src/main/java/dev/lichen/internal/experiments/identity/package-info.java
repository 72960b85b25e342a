/** What a run's result depends on, and how the store and a journal name it. */
@NullMarked
package dev.lichen.internal.experiments.identity;

import org.jspecify.annotations.NullMarked;
