/** Takes a text apart, one piece at a time. */
@NullMarked
package dev.lichen.internal.equations.dissect;

import org.jspecify.annotations.NullMarked;
