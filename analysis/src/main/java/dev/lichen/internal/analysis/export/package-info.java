/** Writes convergence histories in the formats that COCO and IOHanalyzer read. */
@NullMarked
package dev.lichen.internal.analysis.export;

import org.jspecify.annotations.NullMarked;
