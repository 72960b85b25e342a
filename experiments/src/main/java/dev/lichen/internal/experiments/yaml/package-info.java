/** YAML as a tree of text that remembers where each value was written. */
@NullMarked
package dev.lichen.internal.experiments.yaml;

import org.jspecify.annotations.NullMarked;
