/** Nothing in this package or below it is API. */
@NullMarked
package dev.lichen.internal.core;

import org.jspecify.annotations.NullMarked;
