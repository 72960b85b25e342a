/** From a study's text to its recipes, problems and budgets, all checked. */
@NullMarked
package dev.lichen.internal.experiments.study;

import org.jspecify.annotations.NullMarked;
