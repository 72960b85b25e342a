/** A study's SQLite file. Its format is described in docs/reference/formats.md. */
@NullMarked
package dev.lichen.internal.experiments.store;

import org.jspecify.annotations.NullMarked;
