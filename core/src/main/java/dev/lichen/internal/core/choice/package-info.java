/** How one of several parts is chosen. The families share it with the general parts. */
@NullMarked
package dev.lichen.internal.core.choice;

import org.jspecify.annotations.NullMarked;
