/** Nothing in this package or below it is API. */
@NullMarked
package dev.lichen.internal;

import org.jspecify.annotations.NullMarked;
