/** Carries out a run. Not part of the public API. */
@NullMarked
package dev.lichen.internal.core.engine;

import org.jspecify.annotations.NullMarked;
