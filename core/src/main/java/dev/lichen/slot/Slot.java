package dev.lichen.slot;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a kind of operator: a place in an algorithm. A loop or part uses it as a
 * constructor argument.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Slot {
  /** The key that fills it in a recipe: lower-case letters, digits and hyphens. */
  String name();

  /** The part that fills it when a recipe names none; empty if a recipe must name one. */
  String standard() default "";

  /** One line for {@code lichen describe}. */
  String help() default "";
}
