package dev.lichen.internal.equations.grammar;

import java.lang.reflect.Constructor;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;

/**
 * Compiles Java that Lichen wrote from its own templates and numbers, never from a user's words.
 */
public final class JavaCompiler {
  // The two methods are for the templates of Unary and Binary.
  private static final String CLASS =
      """
      %s
      public final class Generated %s %s {
        public Generated(%s) { super(%s); }
        static double square(double a) { return a * a; }
        static double mod(double a, double b) { return a - b * Math.floor(a / b); }
        %s
      }
      """;

  private JavaCompiler() {}

  /**
   * Returns the constructor of a class that extends or implements a type.
   *
   * @param argument the type of the one argument that it hands to its superclass, if it has one
   */
  public static <T> Constructor<? extends T> compile(
      Class<T> type, String imports, String body, Class<?>... argument) {
    SimpleCompiler janino = new SimpleCompiler();
    janino.setParentClassLoader(type.getClassLoader());
    try {
      janino.cook(
          CLASS.formatted(
              imports,
              type.isInterface() ? "implements" : "extends",
              type.getName(),
              argument.length == 0 ? "" : argument[0].getCanonicalName() + " argument",
              argument.length == 0 ? "" : "argument",
              body));
      return janino
          .getClassLoader()
          .loadClass("Generated")
          .asSubclass(type)
          .getConstructor(argument);
    } catch (CompileException | ReflectiveOperationException e) {
      throw new IllegalStateException("a checked text did not compile", e);
    }
  }

  public static <T> T create(Constructor<? extends T> compiled, Object... argument) {
    try {
      return compiled.newInstance(argument);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }
}
