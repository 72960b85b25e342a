package dev.lichen.internal.experiments.plugins;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import java.util.List;

/** Stands in for the Plugin class that a source file may leave out. */
public record BareParts(List<Class<?>> types) implements Plugin {
  @Override
  public void register(Registry registry) {
    types.forEach(registry::parts);
  }
}
