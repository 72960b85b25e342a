/** Variables and their values, as users write and read them. */
@NullMarked
package dev.lichen.internal.core.variables;

import org.jspecify.annotations.NullMarked;
