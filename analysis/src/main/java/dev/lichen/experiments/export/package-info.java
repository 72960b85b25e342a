/** Writes convergence histories in the formats that COCO and IOHanalyzer read. */
@NullMarked
package dev.lichen.experiments.export;

import org.jspecify.annotations.NullMarked;
