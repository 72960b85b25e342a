/** Loads the plugins that a user names. */
@NullMarked
package dev.lichen.internal.experiments.plugins;

import org.jspecify.annotations.NullMarked;
