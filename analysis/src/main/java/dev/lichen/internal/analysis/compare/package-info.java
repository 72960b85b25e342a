/** Reads other tools' results, and sets results from several sources side by side. */
@NullMarked
package dev.lichen.internal.analysis.compare;

import org.jspecify.annotations.NullMarked;
