package dev.lichen.internal.experiments.plugins;

import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.catalogue.PartLanguage;
import dev.lichen.internal.equations.EquationLanguage;
import dev.lichen.internal.tables.CsvTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The running Lichen's core, algorithms and problems as one jar, for a project to build against.
 */
final class LibraryJar {
  private LibraryJar() {}

  static byte[] bytes() throws IOException {
    List<Class<?>> plugins =
        FoundPlugin.visibleTo(LibraryJar.class.getClassLoader()).stream()
            .<Class<?>>map(found -> found.plugin().getClass())
            .toList();
    Map<String, byte[]> entries = new TreeMap<>();
    // The modules for tables and equations are no plugins, but the plugins need them.
    for (Path module :
        Stream.concat(plugins.stream(), Stream.of(CsvTable.class, EquationLanguage.class))
            .flatMap(type -> FoundPlugin.locationOf(type).stream())
            .distinct()
            .toList()) {
      try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module)) {
        readTree(jar == null ? module : jar.getPath("/"), entries);
      }
    }
    entries.keySet().removeIf(name -> name.startsWith("META-INF/"));
    String services =
        plugins.stream().map(type -> type.getName() + "\n").collect(Collectors.joining());
    entries.put(Jar.SERVICE_FILE, services.getBytes(StandardCharsets.UTF_8));

    entries.put(
        "META-INF/services/" + PartLanguage.class.getName(),
        EquationLanguage.class.getName().getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void readTree(Path root, Map<String, byte[]> entries) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        entries.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
  }
}
