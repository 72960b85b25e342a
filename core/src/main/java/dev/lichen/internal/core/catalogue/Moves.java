package dev.lichen.internal.core.catalogue;

import static java.lang.invoke.MethodType.methodType;

import com.google.common.base.Throwables;
import dev.lichen.slot.Move;
import dev.lichen.slot.Turn;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Converts between a {@link Move} and any slot in which a member takes a turn: an interface whose
 * only method takes a {@link Turn} and returns nothing.
 */
public final class Moves {
  private static final MethodType TAKES_A_TURN = methodType(void.class, Turn.class);

  private Moves() {}

  public static boolean fit(SlotType slot) {
    List<Method> methods = methodsOf(slot.type());
    return slot.type().isInterface()
        && !slot.type().isSealed()
        && methods.size() == 1
        && methodType(methods.get(0).getReturnType(), methods.get(0).getParameterTypes())
            .equals(TAKES_A_TURN);
  }

  /** Returns what turns a {@code from} into a {@code to}. One is a move, and the other a slot. */
  public static Function<Object, Object> adapter(Class<?> from, Class<?> to) {
    Method called = methodsOf(from).get(0);
    called.trySetAccessible();
    MethodHandle target = orThrow(() -> MethodHandles.lookup().unreflect(called));
    if (from.getPackage() != to.getPackage()) {
      MethodHandle general = target.asType(methodType(void.class, Object.class, Turn.class));
      return part -> proxy(to, general, part);
    }
    // A lambda allocates nothing for a call, but can be made only for the slots that core can see.
    String name = methodsOf(to).get(0).getName();
    MethodHandle lambda =
        orThrow(
                () ->
                    LambdaMetafactory.metafactory(
                        MethodHandles.lookup(),
                        name,
                        methodType(to, from),
                        TAKES_A_TURN,
                        target,
                        TAKES_A_TURN))
            .getTarget();
    return part -> orThrow(() -> lambda.invoke(part));
  }

  private static Object proxy(Class<?> type, MethodHandle target, Object part) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(part);
          }
          target.invokeExact(part, (Turn) arguments[0]);
          return null;
        });
  }

  private static List<Method> methodsOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .toList();
  }

  private static <T> T orThrow(Linking<T> step) {
    try {
      return step.get();
    } catch (Throwable e) {
      Throwables.throwIfUnchecked(e);
      throw new IllegalStateException(e);
    }
  }

  private interface Linking<T> {
    T get() throws Throwable;
  }
}
