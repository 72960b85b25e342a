package dev.lichen.internal.core.assembly;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.text.Choices;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says why a recipe does not have a key, and what may have been meant. */
final class UnusedKeys {
  private UnusedKeys() {}

  /** Adds to the complaint of an unknown part the keys, among those so far, that would take it. */
  static InputException ofPart(
      String key, String part, InputException unknown, ResolvedRecipe recipe, Catalogue catalogue) {
    List<String> others =
        recipe.keys().entrySet().stream()
            .filter(
                other -> other.getValue().takesPartOf(s -> catalogue.parts(s).containsKey(part)))
            .map(other -> other.getKey() + "=" + part)
            .toList();
    InputException complaint =
        others.isEmpty()
            ? unknown
            : new InputException(
                "'%s' is no part for %s. Did you mean %s?"
                    .formatted(part, key, String.join(" or ", others)));
    return key.contains(".") && others.isEmpty() ? complaint.at(key) : complaint;
  }

  static InputException complaint(String key, ResolvedRecipe recipe, Catalogue catalogue) {
    Set<String> known = recipe.keys().keySet();
    String name = key.substring(key.lastIndexOf('.') + 1);
    Optional<String> namesake =
        known.stream().filter(other -> other.endsWith("." + Ascii.toLowerCase(name))).findFirst();
    for (String owner : Lists.reverse(ResolvedRecipe.ancestorsOf(key))) {
      String rest = key.substring(owner.length() + 1);
      Optional<PartType> part = recipe.partOf(owner);
      if (part.isPresent()) {
        List<String> names = part.get().parameters().stream().map(ParameterType::name).toList();
        Optional<String> inner =
            known.stream()
                .filter(other -> other.startsWith(owner + ".") && other.endsWith("." + name))
                .findFirst();
        return new InputException(
            (owner.contains(".") ? owner + "=" + part.get().name() : part.get().toString())
                + " has no parameter '"
                + rest
                + "'."
                + inner
                    .map(meant -> " Did you mean '" + meant + "'?")
                    .orElseGet(() -> Choices.advice(rest, names)));
      }
      if (known.contains(owner) && owner.contains(".")) {
        List<String> items =
            recipe.placed().keySet().stream()
                .filter(item -> item.matches(Pattern.quote(owner) + "\\.[^.]+"))
                .toList();
        return new InputException(
            items.isEmpty()
                ? "%s=%s has no keys of its own, such as '%s'. Name a control or a part there first."
                    .formatted(owner, recipe.get(owner), rest)
                : "the keys of the parts in %s start with %s, not as '%s' does"
                    .formatted(owner, String.join(", ", items), key));
      }
    }
    String root = key.replaceFirst("\\..*", "");
    if (recipe.keysOfSlot(root).size() > 1) {
      return new InputException(
          "several loops have the slot '%s'. Set %s"
              .formatted(root, String.join(" or ", recipe.keysOfSlot(root))));
    }
    List<String> slots = known.stream().filter(other -> !other.contains(".")).toList();
    if (catalogue.slots().containsKey(root)
        && !known.contains(root)
        && (namesake.isEmpty() || key.contains("."))) {
      return new InputException(
          "the loop "
              + recipe.get(Resolver.LOOP)
              + " has no slot '"
              + root
              + "' with these parts."
              + Choices.advice("", slots));
    }
    return namesake
        .map(
            meant ->
                new InputException("unknown setting '" + key + "'. Did you mean '" + meant + "'?"))
        .orElseGet(() -> Choices.unknown("setting", key, key.contains(".") ? known : slots));
  }
}
