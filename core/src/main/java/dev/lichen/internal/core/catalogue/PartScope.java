package dev.lichen.internal.core.catalogue;

import com.google.common.base.Suppliers;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.slot.Control;
import dev.lichen.slot.Loop;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The parts that a recipe can name: a catalogue's, and definitions. A definition takes its name in
 * every slot that a text can fill, even where it does not fit, so that a faulty one is never passed
 * over for Lichen's part of that name.
 */
public record PartScope(Catalogue catalogue, Map<String, Definition> definitions) {
  private static final Supplier<PartLanguage> LANGUAGE = Suppliers.memoize(PartLanguage::installed);

  public static PartScope of(Catalogue catalogue) {
    return new PartScope(catalogue, Map.of());
  }

  public static Definition read(String text, TextOrigin origin) {
    return LANGUAGE.get().read(text, origin);
  }

  static Definition readLater(String text, TextOrigin origin) {
    return LANGUAGE.get().readLater(text, origin);
  }

  /** This scope with more definitions, which replace those of the same names. */
  public PartScope with(Map<String, Definition> more) {
    if (more.isEmpty()) {
      return this;
    }
    more.keySet().forEach(name -> Names.checked("definition", name));
    for (PartType part : catalogue.allParts()) {
      if (!part.isBuiltIn()
          && more.containsKey(part.name())
          && LANGUAGE.get().serves(part.slot())) {
        throw new InputException(
            "'%s' is defined here, and is also a part in %s. Rename one."
                .formatted(part.name(), part.origin()));
      }
    }
    Map<String, Definition> all = new LinkedHashMap<>(definitions);
    all.putAll(more);
    return new PartScope(catalogue, Collections.unmodifiableMap(all));
  }

  /** A slot's parts, by name. */
  public Map<String, PartType> parts(SlotType slot) {
    if (definitions.isEmpty() || !LANGUAGE.get().serves(slot)) {
      return catalogue.parts(slot);
    }
    Map<String, PartType> parts = new LinkedHashMap<>();
    definitions.forEach(
        (name, definition) -> {
          if (definition.fits(slot)) {
            parts.put(name, PartType.of(name, slot, definition));
          }
        });
    catalogue.parts(slot).values().stream()
        .map(this::besideDefinitions)
        .forEach(part -> parts.put(part.name(), part));
    return parts;
  }

  public List<PartType> allParts() {
    return catalogue.slots().values().stream()
        .flatMap(slot -> parts(slot).values().stream())
        .toList();
  }

  /** The part of this name. In place of a control's name there may be an expression. */
  public PartType part(SlotType slot, String name) {
    Definition definition = definitions.get(name);
    if (definition != null && LANGUAGE.get().serves(slot)) {
      definition.check(slot);
      return PartType.of(name, slot, definition);
    }
    boolean isControl = slot.type() == Control.class;
    String kind = isControl || slot.type() == Loop.class ? slot.name() : slot.name() + " part";
    return catalogue
        .findPart(slot, name)
        .map(this::besideDefinitions)
        .or(() -> isControl ? expression(slot, name) : Optional.empty())
        .orElseThrow(() -> Choices.unknown(kind, name, parts(slot).keySet()));
  }

  /** How to ask for Lichen's own part of this name. */
  public String builtInName(SlotType slot, String name) {
    return parts(slot).containsKey(NameRegistry.qualified(name))
        ? NameRegistry.qualified(name)
        : name;
  }

  private PartType besideDefinitions(PartType part) {
    return definitions.containsKey(part.name()) && LANGUAGE.get().serves(part.slot())
        ? part.qualified()
        : part;
  }

  private static Optional<PartType> expression(SlotType slot, String text) {
    try {
      Definition control = LANGUAGE.get().readControl(text, TextOrigin.of(""));
      return Optional.of(PartType.of(control.canonical(), slot, control));
    } catch (InputException e) {
      // More likely the misspelt name of a control.
      if (text.matches("\\p{Lower}[\\w:-]*") && !text.equals("rand")) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
