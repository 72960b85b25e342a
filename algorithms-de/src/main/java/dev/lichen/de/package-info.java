/** Differential evolution, from DE to L-SRTDE, as parts of one loop. */
@NullMarked
package dev.lichen.de;

import org.jspecify.annotations.NullMarked;
