/** Parts that are written as equations: a text is parsed, checked for its use, and compiled. */
@NullMarked
package dev.lichen.internal.equations;

import org.jspecify.annotations.NullMarked;
