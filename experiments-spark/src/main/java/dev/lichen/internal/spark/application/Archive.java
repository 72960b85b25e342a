package dev.lichen.internal.spark.application;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A zip file that keeps empty folders, and which files are executable. */
public final class Archive {
  /** The folder of the shipped files that holds Lichen's class path, in the order of the names. */
  public static final String CLASS_PATH = "lib";

  private static final String EXECUTABLE = "executable";

  private Archive() {}

  /** Stores each file under its name. A folder is stored without its content. */
  public static void pack(Map<String, Path> contents, Path archive) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, Path> content : contents.entrySet()) {
        Path source = content.getValue();
        if (Files.isDirectory(source)) {
          zip.putNextEntry(new ZipEntry(content.getKey() + "/"));
        } else {
          ZipEntry entry = new ZipEntry(content.getKey());
          entry.setComment(Files.isExecutable(source) ? EXECUTABLE : "");
          zip.putNextEntry(entry);
          Files.copy(source, zip);
        }
      }
    }
  }

  public static void unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path target = folder.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (!entry.isDirectory()) {
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, target);
          }
          if (EXECUTABLE.equals(entry.getComment()) && !target.toFile().setExecutable(true)) {
            throw new IOException("cannot make " + target + " executable");
          }
        }
      }
    }
  }
}
