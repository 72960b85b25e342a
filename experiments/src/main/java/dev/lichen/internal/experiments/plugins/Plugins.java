package dev.lichen.internal.experiments.plugins;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Builds the catalogue of the installed plugins and those in given files. */
public final class Plugins {
  private Plugins() {}

  /**
   * Loads {@code .java} files, jars and folders of jars. Source files may use one another and the
   * jars. Neither the order of the paths nor a repeated one changes the result.
   *
   * @throws InputException if a file is missing or broken, or a name is taken
   */
  public static Catalogue catalogue(List<Path> paths) {
    Catalogue catalogue = Catalogue.installed();
    if (paths.isEmpty()) {
      return catalogue;
    }
    PluginFiles files = PluginFiles.of(paths);
    Jars jars = new Jars(files.jars());
    List<FoundPlugin> packaged = jars.plugins();
    catalogue = catalogue.with(packaged);
    if (!files.sources().isEmpty()) {
      catalogue = new Sources(files.sources(), jars.loader()).addTo(catalogue);
    }
    jars.refuseUnregistered(catalogue, !packaged.isEmpty() || !files.sources().isEmpty());
    return catalogue;
  }

  /** A class loader whose URLs name all its code, since a run's identity is digested from them. */
  static URLClassLoader loaderOf(List<Path> locations, ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (Path location : locations) {
      try {
        urls.add(location.toRealPath().toUri().toURL());
      } catch (IOException e) {
        throw PluginFiles.unreadable(location, e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  /** A later plugin's bindings override an earlier one's, so the order must not be the user's. */
  static List<FoundPlugin> inFixedOrder(List<FoundPlugin> plugins) {
    return plugins.stream()
        .sorted(Comparator.comparing(found -> found.plugin().getClass().getName()))
        .toList();
  }
}
