/** Tests that any recipe can be put to. Not part of the public API. */
@NullMarked
package dev.lichen.internal.core.checks;

import org.jspecify.annotations.NullMarked;
