package dev.lichen.internal.experiments.plugins;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import dev.lichen.Lichen;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.plugin.Plugin;
import dev.lichen.slot.Part;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A user's source files, compiled together and searched for plugins and parts. */
final class Sources {
  private static final Logger LOG = LoggerFactory.getLogger(Sources.class);

  private final List<Path> files;
  private final Map<Class<?>, Path> fileOfClass = new LinkedHashMap<>();

  Sources(List<Path> files, ClassLoader libraries) {
    this.files = files;
    Javac.Output output = Javac.compile(files, libraries);
    ClassLoader loader = Plugins.loaderOf(List.of(output.folder()), libraries);
    output.sourceOfClass().forEach((name, file) -> fileOfClass.put(load(name, file, loader), file));
  }

  /** Adds the Plugin classes, and then the parts of each file that has no such class. */
  Catalogue addTo(Catalogue catalogue) {
    List<FoundPlugin> plugins = new ArrayList<>();
    fileOfClass.forEach(
        (type, file) -> {
          if (isPlugin(type)) {
            plugins.add(new FoundPlugin(create(type, file), file.toString()));
          }
        });
    Catalogue registered = catalogue.with(Plugins.inFixedOrder(plugins));

    List<FoundPlugin> bare = new ArrayList<>();
    ListMultimap<Path, Class<?>> parts = unregisteredParts(registered);
    for (Path file : parts.keySet()) {
      if (plugins.stream().noneMatch(found -> found.origin().equals(file.toString()))) {
        bare.add(new FoundPlugin(new BareParts(parts.get(file)), file.toString()));
      } else {
        for (Class<?> part : parts.get(file)) {
          LOG.warn(
              "{}: its Plugin class does not register the part {}. Add it with registry.parts(...).",
              file,
              part.getSimpleName());
        }
      }
    }
    if (plugins.isEmpty() && bare.isEmpty()) {
      throw new InputException(
          "there is no part or plugin in %s. Annotate a class with @Part(name = \"...\"), or let one implement Plugin."
              .formatted(Prose.list(files.stream().map(Path::toString).toList())));
    }
    return registered.with(bare);
  }

  private ListMultimap<Path, Class<?>> unregisteredParts(Catalogue catalogue) {
    Set<Class<?>> known =
        catalogue.allParts().stream().map(PartType::type).collect(Collectors.toSet());
    return Multimaps.index(
        Sets.filter(
            fileOfClass.keySet(),
            type -> type.isAnnotationPresent(Part.class) && !known.contains(type)),
        type -> requireNonNull(fileOfClass.get(type)));
  }

  private static Class<?> load(String name, Path file, ClassLoader loader) {
    // It would compile against that package's hidden helpers, and fail on calling them.
    if (name.startsWith(Lichen.class.getPackageName() + ".")) {
      throw new InputException(
          file + ": the packages under dev.lichen are Lichen's own. Remove its package line.");
    }
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!loader.equals(type.getClassLoader())) {
        throw new InputException(
            "%s: the class %s is also in %s. Rename it, or load only one of them."
                .formatted(
                    file, name, FoundPlugin.locationOf(type).map(Path::toString).orElse("Java")));
      }
      return type;
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new InputException(file + ": the class " + name + " cannot be loaded: " + e, e);
    }
  }

  private static boolean isPlugin(Class<?> type) {
    return Plugin.class.isAssignableFrom(type)
        && !Modifier.isAbstract(type.getModifiers())
        && type.getCanonicalName() != null;
  }

  private static Plugin create(Class<?> type, Path file) {
    try {
      Constructor<? extends Plugin> constructor =
          type.asSubclass(Plugin.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException e) {
      throw new InputException(
          "%s: the plugin %s needs a constructor without arguments, and must be static if it is nested."
              .formatted(file, type.getName()),
          e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new InputException(
          "%s: the plugin %s failed in its constructor: %s"
              .formatted(file, type.getName(), Throwables.getRootCause(e)),
          e);
    }
  }
}
