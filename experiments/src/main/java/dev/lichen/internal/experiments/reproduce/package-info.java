/** The papers' experiments, their published figures, and the rules that judge their claims. */
@NullMarked
package dev.lichen.internal.experiments.reproduce;

import org.jspecify.annotations.NullMarked;
