package dev.lichen.internal.assembly;

import static java.util.Objects.requireNonNull;

import dev.lichen.internal.catalogue.PartType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A recipe with nothing left to a base or a default.
 *
 * @param settings every key that applies, with its canonical text, in the order of the algorithm
 * @param parts the loops and the part in each slot, in the same order
 */
public record ResolvedRecipe(String name, Map<String, String> settings, List<PartType> parts) {
  public ResolvedRecipe named(String newName) {
    return new ResolvedRecipe(newName, settings, parts);
  }

  public String get(String key) {
    return requireNonNull(settings.get(key), key);
  }

  public PopulationSize population() {
    return PopulationSize.parse(get(Resolver.POPULATION));
  }

  public List<PartType> loops() {
    return parts.stream().filter(PartType::isLoop).toList();
  }

  /** The loop of this name, or the part in this slot. */
  public Optional<PartType> partOf(String owner) {
    return parts.stream().filter(part -> part.owner().equals(owner)).findFirst();
  }

  /** The settings that are not standard. They identify a recipe even after parts gain new keys. */
  public Map<String, String> chosenSettings() {
    Map<String, String> chosen = new LinkedHashMap<>(settings);
    for (PartType part : parts) {
      chosen.remove(part.slot().name(), part.slot().standard());
      part.parameters()
          .forEach(parameter -> chosen.remove(part.keyOf(parameter), parameter.standard()));
    }
    return chosen;
  }
}
