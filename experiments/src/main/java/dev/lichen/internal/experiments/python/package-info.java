/** What the Python package calls, beside the public API. */
@NullMarked
package dev.lichen.internal.experiments.python;

import org.jspecify.annotations.NullMarked;
