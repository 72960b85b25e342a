package dev.lichen.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.compare.MergedResults;
import dev.lichen.internal.analysis.compare.ReadOptions;
import dev.lichen.internal.analysis.compare.ResultFiles;
import dev.lichen.internal.analysis.report.Report;
import dev.lichen.internal.analysis.results.Results;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.study.StudyDefinition;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

/** Whatever the input, a reader ends with a result or with a refusal that can be shown. */
@Tag("full")
class ReadersTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final List<String> SCRAPS =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "",
          "0",
          "1",
          "-",
          ".",
          "e",
          "D",
          "1e999",
          "9".repeat(30),
          "NaN",
          "inf",
          "±",
          "(",
          ")",
          "Mean",
          "Std",
          "D",
          "run1",
          "best",
          "problem",
          "algorithm",
          "status",
          "sep=",
          "@data",
          "@attribute ",
          "%",
          "{",
          "}",
          "[",
          "]",
          ": ",
          "- ",
          "&a ",
          "*a",
          "!!",
          "? ",
          "#",
          "---",
          "|",
          "\\",
          "\0",
          "\uFEFF",
          "é",
          "\uD83D\uDE00",
          "²",
          "٣");

  /** Sound texts, each with a few scraps put in or over it. */
  private static Arbitrary<String> damaged(String... sound) {
    Arbitrary<List<Integer>> edits = Arbitraries.integers().between(0, 9_999).list().ofSize(3);
    return Arbitraries.of(sound)
        .flatMap(
            text ->
                edits
                    .list()
                    .ofMaxSize(5)
                    .map(
                        all -> {
                          StringBuilder result = new StringBuilder(text);
                          for (List<Integer> edit : all) {
                            int at = edit.get(0) % (result.length() + 1);
                            result.replace(
                                at, at + edit.get(1) % 8, SCRAPS.get(edit.get(2) % SCRAPS.size()));
                          }
                          return result.toString();
                        }));
  }

  @Provide
  Arbitrary<String> tables() {
    return damaged(
        "algorithm,problem,run,best\na,f,1,1.5\nb,f,1,2\n",
        "F;A;;B;\nfunction;Mean;Std;Mean;Std\nf;1,5;2;3;4\n",
        "function,,A,B\nf,Mean,1,2\n,Std,3,4\n",
        "problem\tD\tA\nf\t2\t1±2\ng\t\t3 (4)\n",
        "@attribute problem string\n@attribute a real\n@data\n'f',1\n",
        "problem,a mean,a std\nf,1,2");
  }

  @Provide
  Arbitrary<String> studies() {
    return damaged(
        "algorithms: [sos, {name: m, base: de, set: {de.f: 0.4}}]\nproblems:\n  - {formula: x1^2, lower: -1, upper: 1}\nevaluations: 10D\n",
        "ablation: {from: sos, sweep: {sos.elite: [0.1, 0.2]}}\nproblems: &a [booth]\nshifts: [0, 0.3]\ntarget-error: 1e-8\ncheckpoints: 5");
  }

  @Provide
  Arbitrary<String> numbers() {
    return damaged("-1.5e-3", "100_000", "0.15D+100", "1, 2 3", "nan(ind)");
  }

  private static void assertEndsClearly(String text, Consumer<Path> reader) throws IOException {
    Path file =
        Files.write(Files.createTempFile("any", ".txt"), text.getBytes(StandardCharsets.UTF_8));
    try {
      reader.accept(file);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception", "java.");
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 2000, seed = "1")
  void tables(@ForAll("tables") String text) throws IOException {
    assertEndsClearly(
        text,
        file -> {
          Results read = ResultFiles.read(file, ReadOptions.PLAIN);
          assertThat(
                  new Report(
                          MergedResults.of(
                              List.of(read),
                              read.options().reference(),
                              OptionalDouble.empty(),
                              ""))
                      .text())
              .isNotBlank();
        });
  }

  @Property(tries = 1500, seed = "2")
  void studies(@ForAll("studies") String text) throws IOException {
    assertEndsClearly(
        text,
        file ->
            assertThat(
                    StudyDefinition.read(Yaml.read(file), Path.of(""), "any", CATALOGUE).problems())
                .isNotEmpty());
  }

  @Property(tries = 1000, seed = "3")
  void numbers(@ForAll("numbers") String text) throws IOException {
    assertEndsClearly(
        "",
        file ->
            assertThat(Numbers.reals("it", text))
                .doesNotContain(Double.NaN, Double.POSITIVE_INFINITY));
    assertEndsClearly(
        "", file -> assertThat(Numbers.whole("it", text, 0, 1_000_000)).isBetween(0L, 1_000_000L));
    assertEndsClearly(
        "", file -> assertThat(Numbers.exact(Numbers.printed("it", text))).isNotEmpty());
  }
}
