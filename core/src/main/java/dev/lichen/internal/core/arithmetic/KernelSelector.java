package dev.lichen.internal.core.arithmetic;

import dev.lichen.error.InputException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/**
 * Chooses the kernels. Vector code is a hundred times slower than scalar code until the JVM has
 * compiled it, so a process starts on the scalar kernels and changes over after a {@link
 * VectorWarmUp}. No result can show when that was.
 */
public final class KernelSelector {
  private static final String MODULE = "jdk.incubator.vector";
  // The launchers export this, since --add-modules prints a warning that cannot be turned off.
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private static final String WANTED = System.getProperty("lichen.vectors", "");
  private static final AtomicBoolean IS_PREPARED =
      new AtomicBoolean(WANTED.equals("true") || WANTED.equals("false"));

  // Not volatile: kernels have no state, and a thread may see the change as late as it likes.
  private static Kernels kernels =
      WANTED.equals("true") ? vectorKernels().orElseGet(Kernels::new) : new Kernels();

  private KernelSelector() {}

  /** Refuses to run on scalars if the user has demanded vectors. */
  public static void requireWhatIsWanted() {
    if (WANTED.equals("true") && kernels.getClass() == Kernels.class) {
      throw new InputException(
          "lichen.vectors is true, but this Java cannot load the module %s. Start Java with --add-modules=%1$s if it has the module, or leave lichen.vectors out."
              .formatted(MODULE));
    }
  }

  /** Says that there is work which repays compiling the vector kernels. */
  static void expectWork() {
    if (!IS_PREPARED.getAndSet(true)
        && (isLoaded()
            || Object.class
                .getModule()
                .isExported(LOADER_PACKAGE, KernelSelector.class.getModule()))) {
      VectorWarmUp.start(KernelSelector::vectorKernels, quicker -> kernels = quicker);
    }
  }

  public static Kernels kernels() {
    return kernels;
  }

  private static boolean isLoaded() {
    return ModuleLayer.boot().findModule(MODULE).isPresent();
  }

  private static Optional<Kernels> vectorKernels() {
    try {
      if (!isLoaded()) {
        Class.forName(LOADER_PACKAGE + ".Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Optional.of(
          Class.forName(KernelSelector.class.getPackageName() + ".VectorKernels")
              .asSubclass(Kernels.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      LoggerFactory.getLogger(KernelSelector.class).debug("no vector arithmetic: {}", e.toString());
      return Optional.empty();
    }
  }
}
