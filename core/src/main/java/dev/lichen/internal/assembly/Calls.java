package dev.lichen.internal.assembly;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.trust.Standard;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * Follows which parts of one run are at work. It slows the run, so it is for audits and listeners
 * that ask for it.
 */
public final class Calls {
  private final Deque<String> stack = new ArrayDeque<>();
  private final Set<String> called = new HashSet<>();

  /**
   * The key of the innermost part that is at work. The first population is evaluated by the run
   * itself.
   */
  public String innermost() {
    return Objects.requireNonNullElse(stack.peek(), "initialisation");
  }

  public boolean wasCalled(String key) {
    return called.contains(key);
  }

  Object watch(String key, Class<?> slot, Object part) {
    if (!slot.isInterface()
        || !Modifier.isPublic(slot.getModifiers())
        || slot.isSealed()
        || part instanceof Standard) {
      return part;
    }
    return Proxy.newProxyInstance(
        slot.getClassLoader(),
        new Class<?>[] {slot},
        (proxy, method, arguments) -> {
          stack.push(key);
          called.add(key);
          try {
            method.trySetAccessible();
            return method.invoke(part, arguments);
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          } finally {
            stack.pop();
          }
        });
  }
}
