/** From a recipe, through an injector, to a run. Not part of the public API. */
@NullMarked
package dev.lichen.internal.core.assembly;

import org.jspecify.annotations.NullMarked;
