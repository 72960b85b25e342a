/** Runs studies and ablations from Java. Start at {@link dev.lichen.study.Study}. */
@NullMarked
package dev.lichen.study;

import org.jspecify.annotations.NullMarked;
