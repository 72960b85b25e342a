package dev.lichen.slot;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class as an operator, or component: one way to fill the {@link Slot} that it implements.
 *
 * <p>It has one constructor, whose arguments are {@link Param}s, the {@link dev.lichen.run.Run},
 * other slots, or anything else that Guice can provide. An argument of the part's own slot, or a
 * {@code List} of it, holds inner parts. The constructor may refuse its settings with an {@link
 * dev.lichen.error.InputException}. Each run gets fresh parts, so they may keep state in instance
 * fields.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Part {
  /** What it does: lower-case letters, digits and hyphens, unique in its slot. */
  String name();

  /** Where it was published, such as "Zhou et al. 2016, eq. 9". */
  String source() default "";

  /** The BibTeX entry of the source, for {@code references.bib}. */
  String bibtex() default "";

  /** One line for {@code lichen describe}. */
  String help() default "";
}
