/** What compiled texts call while they run. */
@NullMarked
package dev.lichen.internal.equations.runtime;

import org.jspecify.annotations.NullMarked;
