/** The inner loops of problems and searches, in scalar and in vector form, with the same bits. */
@NullMarked
package dev.lichen.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
