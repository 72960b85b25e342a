package dev.lichen.internal.core.catalogue;

import dev.lichen.error.InputException;
import dev.lichen.plugin.Plugin;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plugin and where it was found.
 *
 * @param origin the file that a user would have to mend or remove
 */
public record FoundPlugin(Plugin plugin, String origin) {
  private static final Pattern BUILT_IN = Pattern.compile("dev\\.lichen\\.[\\w.]+Plugin");

  /** Takes the origin from the jar or folder that the plugin's class was loaded from. */
  public static FoundPlugin of(Plugin plugin) {
    return new FoundPlugin(
        plugin,
        locationOf(plugin.getClass()).map(Path::toString).orElse(plugin.getClass().getName()));
  }

  /** Whether it is one of Lichen's own. */
  public boolean isBuiltIn() {
    return BUILT_IN.matcher(plugin.getClass().getName()).matches();
  }

  /**
   * Finds the plugins that the thread's class loader sees, and those beside Lichen. Octave and
   * MATLAB load Lichen with a loader that the thread does not know.
   */
  static List<FoundPlugin> installed() {
    Map<String, FoundPlugin> byClass = new TreeMap<>();
    Stream.of(Thread.currentThread().getContextClassLoader(), Plugin.class.getClassLoader())
        .filter(FoundPlugin::seesThisLichen)
        .distinct()
        .flatMap(loader -> visibleTo(loader).stream())
        .forEach(found -> byClass.putIfAbsent(found.plugin().getClass().getName(), found));
    return List.copyOf(byClass.values());
  }

  private static boolean seesThisLichen(@Nullable ClassLoader loader) {
    try {
      return Class.forName(Plugin.class.getName(), false, loader) == Plugin.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Finds the plugins that a class loader sees, in the order of their class names. */
  public static List<FoundPlugin> visibleTo(ClassLoader loader) {
    try {
      return ServiceLoader.load(Plugin.class, loader).stream()
          .sorted(Comparator.comparing(provider -> provider.type().getName()))
          .map(provider -> of(provider.get()))
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a plugin on the class path cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** The jar or folder that a class was loaded from, if it is a local one. */
  public static Optional<Path> locationOf(Class<?> type) {
    try {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      URL url = source == null ? null : source.getLocation();
      return url == null || !url.getProtocol().equals("file")
          ? Optional.empty()
          : Optional.of(Path.of(url.toURI()));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
