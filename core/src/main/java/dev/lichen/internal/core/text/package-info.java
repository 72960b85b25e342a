/** Numbers and names in text. Not part of the public API. */
@NullMarked
package dev.lichen.internal.core.text;

import org.jspecify.annotations.NullMarked;
