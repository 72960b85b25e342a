package dev.lichen.internal.core.assembly;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.core.markers.Standard;
import dev.lichen.slot.Control;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * Follows which parts of one run are at work. It slows the run, so it is for audits and listeners
 * that ask for it.
 */
public final class CallTracker {
  private final Deque<String> stack = new ArrayDeque<>();
  private final Set<String> called = new HashSet<>();
  private final Optional<Predicate<String>> awaited;
  private boolean isRunning;

  public CallTracker() {
    awaited = Optional.empty();
  }

  /**
   * Follows only these keys, whatever their slots, and ends the run before the first call of one.
   */
  public CallTracker(Predicate<String> awaited) {
    this.awaited = Optional.of(awaited);
  }

  /** Says that the parts are built. What their constructors asked of each other does not count. */
  public void begin() {
    isRunning = true;
  }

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

  public static boolean canFollow(Class<?> slot) {
    return slot.isInterface() && !slot.isSealed();
  }

  Object watch(String key, Class<?> slot, Object part) {
    boolean isFollowed =
        Modifier.isPublic(slot.getModifiers())
            && slot != Control.class
            && !(part instanceof Standard);
    if (!canFollow(slot) || !awaited.map(keys -> keys.test(key)).orElse(isFollowed)) {
      return part;
    }
    return Proxy.newProxyInstance(
        slot.getClassLoader(),
        new Class<?>[] {slot},
        (proxy, method, arguments) -> {
          if (isRunning && awaited.isPresent()) {
            throw new CancellationException(key + " was called");
          }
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
