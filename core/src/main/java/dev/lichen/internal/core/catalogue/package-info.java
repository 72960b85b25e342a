/** What the plugins contributed, by name. Not part of the public API. */
@NullMarked
package dev.lichen.internal.core.catalogue;

import org.jspecify.annotations.NullMarked;
