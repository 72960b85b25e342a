package dev.lichen.internal.experiments.describe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CitationsTest {
  @Test
  void everyEntryOfABuiltInBibFileIsFoundByItsSource() throws IOException {
    Catalogue catalogue = Catalogue.installed();
    List<String> lines = new ArrayList<>();
    for (Contribution contribution : catalogue.contributions()) {
      Class<?> plugin = contribution.plugin().plugin().getClass();
      try (InputStream file = plugin.getResourceAsStream(plugin.getSimpleName() + ".bib")) {
        if (file != null) {
          lines.addAll(new String(file.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
        }
      }
    }
    assertThat(lines).contains("@article{cheng2014sos,");
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("@")) {
        String source = lines.get(i - 1).replaceFirst("^% ", "");
        assertThat(catalogue.citationsOf(source).get(source))
            .startsWith(lines.get(i))
            .endsWith("\n}")
            .containsOnlyOnce("\n}");
      }
    }
  }
}
