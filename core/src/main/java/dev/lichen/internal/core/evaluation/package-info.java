/** Evaluation for objectives that take long: workers, journals, and ask and tell. */
@NullMarked
package dev.lichen.internal.core.evaluation;

import org.jspecify.annotations.NullMarked;
