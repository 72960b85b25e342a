/** The ways in which results leave the program: CSV, terminal tables and whole files. */
@NullMarked
package dev.lichen.internal.analysis.output;

import org.jspecify.annotations.NullMarked;
