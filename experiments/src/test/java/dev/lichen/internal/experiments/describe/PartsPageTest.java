package dev.lichen.internal.experiments.describe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.catalogue.SlotType;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Generates docs/reference/parts.md from the parts, and fails if the committed page differs. */
class PartsPageTest {
  private static final String INTRODUCTION =
      """
      # The catalogue of parts

      <!-- Generated from the parts' annotations by PartsPageTest. -->

      `--set SLOT=PART` fills a slot, and `--set KEY=VALUE` sets a parameter. A slot has its standard part unless the
      recipe names another. `lichen describe NAME` shows the same facts, for your plugins too.
      The keys of an inner part or a control start with the key that names it, and `$min`, `$low`, `$high` and `$usual`
      stand for figures of the number that a control replaces: see [Recipes](recipes.md).
      """;

  private final Catalogue catalogue = Catalogue.installed();

  @Test
  @Tag("full")
  void thePageIsUpToDate() throws IOException {
    Path committed = Path.of(System.getProperty("lichen.root"), "docs", "reference/parts.md");
    Path generated = Path.of("target", "parts.md").toAbsolutePath();
    String sections =
        catalogue.slots().values().stream().map(this::section).collect(Collectors.joining());
    String wrappers =
        "\n## Wrappers\n\nImplement `dev.lichen.slot.Move`. Each can fill any slot in which a member takes a turn; the keys are shown for `mutualism`.\n"
            + tables(
                catalogue.parts("mutualism").values().stream().filter(PartType::isMove).toList());
    Files.writeString(generated, INTRODUCTION + sections + wrappers);
    assertThat(committed)
        .as("the parts have changed: cp %s %s", generated, committed)
        .hasSameTextualContentAs(generated);
  }

  private String section(SlotType slot) {
    String opening =
        Modifier.isPublic(slot.type().getModifiers())
            ? "Implement " + code(slot.type().getName())
            : "Plugins cannot add to this slot";
    return "\n## %s\n\n%s: %s.\n".formatted(slot.name(), opening, text(slot.help()))
        + tables(catalogue.parts(slot).values().stream().filter(part -> !part.isMove()).toList());
  }

  private static String tables(List<PartType> listed) {
    StringBuilder parts = new StringBuilder();
    StringBuilder parameters = new StringBuilder();
    for (PartType part : listed) {
      String name = code(part.name());
      parts.append(
          row(
              name + (part.name().equals(part.slot().standard()) ? " (standard)" : ""),
              text(part.help()),
              part.uses().stream().map(used -> code(used.name())).collect(Collectors.joining(", ")),
              text(part.source())));
      for (ParameterType parameter : part.parameters()) {
        parameters.append(
            row(
                name,
                code(part.keyOf(parameter)),
                text(parameter.presets().isEmpty() ? parameter.standard() : parameter.declared()),
                text(parameter.range()),
                text(parameter.help())));
      }
    }
    return table(parts, "part", "what it does", "slots that it uses", "source")
        + table(parameters, "part", "parameter", "default", "range", "meaning");
  }

  private static String table(CharSequence rows, String... header) {
    return rows.isEmpty() ? "" : "\n" + row(header) + "|---".repeat(header.length) + "|\n" + rows;
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String code(String name) {
    return "`" + name + "`";
  }

  private static String text(String plain) {
    return plain.replaceAll("[|*_<\\[\\\\]", "\\\\$0");
  }
}
