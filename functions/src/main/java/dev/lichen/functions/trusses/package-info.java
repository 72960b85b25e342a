/** Pin-jointed trusses whose sections come from a list. */
@NullMarked
package dev.lichen.functions.trusses;

import org.jspecify.annotations.NullMarked;
