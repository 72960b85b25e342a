package dev.lichen.internal.experiments.plugins;

import com.google.common.base.Throwables;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.plugin.Plugin;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A user's jars, which share one class loader: plugins, and the libraries that they call. */
final class Jars {
  private static final Logger LOG = LoggerFactory.getLogger(Jars.class);

  private final List<Jar> jars;
  private final URLClassLoader loader;

  Jars(List<Jar> jars) {
    refuseRivalClasses(jars);
    this.jars = jars;
    this.loader =
        Plugins.loaderOf(jars.stream().map(Jar::path).toList(), Plugins.class.getClassLoader());
  }

  URLClassLoader loader() {
    return loader;
  }

  List<FoundPlugin> plugins() {
    Map<Class<?>, FoundPlugin> found = new LinkedHashMap<>();
    for (int i = 0; i < jars.size(); i++) {
      Jar jar = jars.get(i);
      if (jar.hasServiceFile()) {
        for (Plugin plugin : pluginsOf(jar, loader.getURLs()[i])) {
          found.putIfAbsent(plugin.getClass(), new FoundPlugin(plugin, jar.path().toString()));
        }
      }
    }
    return Plugins.inFixedOrder(List.copyOf(found.values()));
  }

  /**
   * Refuses a jar that has no service file, unless it serves another plugin.
   *
   * @param anyPlugin whether a plugin was loaded that might call a library
   */
  void refuseUnregistered(Catalogue catalogue, boolean anyPlugin) {
    Set<String> registered =
        catalogue.contributions().stream()
            .flatMap(
                found ->
                    Stream.<Class<?>>concat(
                        Stream.of(found.plugin().plugin().getClass()),
                        catalogue.partsOf(found).stream().map(PartType::type)))
            .map(type -> type.getName().replace('.', '/') + ".class")
            .collect(Collectors.toSet());
    for (Jar jar : jars) {
      if (!jar.hasServiceFile()
          && Collections.disjoint(registered, jar.classes().keySet())
          && (!anyPlugin || jar.looksLikeAPlugin())) {
        throw new InputException(
            "%s has no service file, so no plugin can be found in it. Add the file %s, holding the full name of its Plugin class."
                .formatted(jar.path(), Jar.SERVICE_FILE));
      }
    }
  }

  private List<Plugin> pluginsOf(Jar jar, URL location) {
    try {
      List<ServiceLoader.Provider<Plugin>> named =
          ServiceLoader.load(Plugin.class, new OneJar(loader, location)).stream().toList();
      if (named.isEmpty()) {
        throw new InputException(
            "%s: its %s is empty. Write the full name of its Plugin class there."
                .formatted(jar.path(), Jar.SERVICE_FILE));
      }
      List<Plugin> own =
          named.stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .map(ServiceLoader.Provider::get)
              .toList();
      if (own.isEmpty() && !isHomeOf(location, named.get(0).type())) {
        LOG.warn(
            "{} is passed over, since Lichen has its own {}",
            jar.path(),
            named.get(0).type().getName());
      }
      return own;
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(jar.path() + ": its plugin cannot be loaded: " + diagnosis(e), e);
    }
  }

  private static boolean isHomeOf(URL jar, Class<?> type) {
    return FoundPlugin.locationOf(type).equals(Optional.of(Path.of(URI.create(jar.toString()))));
  }

  private static String diagnosis(Error failure) {
    Throwable cause = Throwables.getRootCause(failure);
    if (cause instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java than %d. Compile it with --release 17."
          .formatted(Runtime.version().feature());
    }
    if (cause instanceof ClassNotFoundException) {
      return "it needs the class %s. Give that library's jar with another --plugin."
          .formatted(cause.getMessage());
    }
    if (cause instanceof ServiceConfigurationError || cause instanceof NoSuchMethodException) {
      return "%s. Each line of %s must name a public class that implements Plugin and has a public constructor without arguments."
          .formatted(
              String.valueOf(failure.getMessage()).replace(Plugin.class.getName() + ": ", ""),
              Jar.SERVICE_FILE);
    }
    return cause + ". Mend it, or rebuild it against this version of Lichen.";
  }

  // Otherwise the order of the jars would decide which code runs.
  private static void refuseRivalClasses(List<Jar> jars) {
    Map<String, Jar> holders = new HashMap<>();
    for (Jar jar : jars) {
      for (String name : jar.classes().keySet()) {
        Jar first = holders.putIfAbsent(name, jar);
        if (first != null && !Objects.equals(jar.classes().get(name), first.classes().get(name))) {
          throw new InputException(
              "%s and %s hold different versions of %s. Load only one of them, or rename the class."
                  .formatted(first.path(), jar.path(), name));
        }
      }
    }
  }

  /** Shows ServiceLoader the service file of one jar, so that a failure can name that jar. */
  private static final class OneJar extends ClassLoader {
    private final URL jar;

    OneJar(ClassLoader classes, URL jar) {
      super(classes);
      this.jar = jar;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws MalformedURLException {
      return Collections.enumeration(List.of(URI.create("jar:" + jar + "!/" + name).toURL()));
    }
  }
}
