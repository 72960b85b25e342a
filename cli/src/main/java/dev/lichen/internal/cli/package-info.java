/**
 * The command line: a class for each command, which reads options and leaves the work to other
 * packages.
 */
@NullMarked
package dev.lichen.internal.cli;

import org.jspecify.annotations.NullMarked;
