/** Promises between Lichen's own classes. Not part of the public API. */
@NullMarked
package dev.lichen.internal.core.markers;

import org.jspecify.annotations.NullMarked;
