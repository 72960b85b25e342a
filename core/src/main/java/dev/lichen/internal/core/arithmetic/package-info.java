/** The inner loops of problems and searches, in scalar and in vector form, with the same bits. */
@NullMarked
package dev.lichen.internal.core.arithmetic;

import org.jspecify.annotations.NullMarked;
