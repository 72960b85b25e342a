package dev.lichen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongInputTest {
  private static final String FINE = "algorithms: [sos];problems: [sphere];";

  @TempDir Path folder;

  @Test
  void aPapersCapitalLetterLeadsToItsKey() {
    assertThat(Cli.run(Cli.words("solve --algorithm de --set F=0.8 --problem sphere")).err())
        .contains("Did you mean 'de.f'?");
  }

  private static void assertRefused(Cli result, String message) {
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --set mutualism=subpopulaton | Did you mean 'subpopulation'? Choices: classic, multi-strategy, subpopulation, none, sometimes, choice, or-else.
      --set mutualism=subpopulation --set mutualism.m=1.5 | mutualism.m must be a number from 0 to 1, or a control, not 1.5
      --set mutualism.m=0.3 | mutualism=classic has no parameter 'm'
      --set mutualism.benefit=randm | Did you mean 'random'?
      --set ranger=classic | the loop sos has no slot 'ranger'
      --set mutualism | --set takes KEY=VALUE
      --set boundary=wrap --set boundary=clamp | sets boundary twice
      --set commensalism=stretching --population 2 | commensalism=stretching: the population must be at least 3, not 2
      --lower=3 --upper=1 | the lower bound 3 of x1 is above its upper bound 1
      --dimension 2000000000 | from 1 to 100,000
      --dimension 3 --lower=1,2 | lower has 2 numbers
      --evaluations 0 | evaluations must be from 1
      --instance 2 | this problem has no option 'instance'
      --formula x1 | this problem has no option 'formula'
      --shift 0.9 | its optimum would leave the box
      --format xml | Choices: table, csv, json.
      --evaluatons 5 | Did you mean '--evaluations'?
      --threads 0 | threads must be from 1
      """)
  void solveNamesTheCause(String options, String message) {
    assertRefused(
        Cli.run((Object[]) ("solve --algorithm sos --problem sphere " + options).split(" ", -1)),
        message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      slove | Did you mean 'solve'?
      describe spere | Did you mean 'sphere'?
      solve --algorithm sps_sos --problem sphere | Did you mean 'sps-sos'?
      solve --algorithm missing.yaml --problem sphere | missing.yaml
      solve --algorithm sos | which problem?
      solve --algorithm sos --problem booth --dimension 3 | its dimension is fixed at 2
      solve --algorithm sos --problem michalewicz --shift 0.1 | michalewicz: cannot be shifted
      solve --algorithm sos --problem bbob | is a suite
      ablate --from sos --to sos | nothing to ablate
      ablate --from sos | say what to ablate
      report nowhere | not a study's folder
      """)
  void commandsNameTheCause(String line, String message) {
    assertRefused(Cli.run((Object[]) line.split(" ", -1)), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        FINE + "evaluatoins: 5 | line 3: unknown key 'evaluatoins'. Did you mean 'evaluations'?",
        FINE + "runs: 3;runs: 4 | line 4: the key 'runs' is given twice",
        FINE
            + "evaluations: 600;checkpoints: [100, 5000] | line 4: a checkpoint must be from 1 to 600",
        FINE + "runs: 2.5 | line 3: runs must be a whole number",
        FINE + "runs: | line 3: a value is missing",
        FINE + "shifts: [0, 3] | line 3: a shift is a fraction",
        FINE + "shifts: [0, 0.3 | not valid YAML",
        FINE + "instances: [1] | none of the problems takes its instance",
        FINE + "reference: de | unknown reference 'de'",
        FINE + "---;runs: 3 | a second YAML document",
        FINE + "ablation: {from: sos, to: msasos, design: full} | Choices: factorial,",
        "problems: [sphere];algorithms:;- name: a;  base: sos;  set:;    boundary: wrap;    mutalism: classic | line 7: unknown setting 'mutalism'",
        "problems: [sphere];algorithms:;- {name: sos, base: sos, set: {boundary: wrap}} | name of a built-in algorithm",
        "problems: [sphere];algorithms: [sos, msasos];population: 5 | msasos: mutualism=multi-strategy: the population must be at least 12",
        "problems: [sphere];algorithms: [sos, sos] | two algorithms are named 'sos'",
        "algorithms: [sos];problems:;- problem: sphere;  lowr: 1 | line 4: unknown key 'lowr'",
        "algorithms: [sos];problems: [michalewicz];shifts: [0.3] | no problem is left",
        "algorithms: [sos];problems: [{formula: x1, lower: 0, upper: 1, dimension: 1}];target-error: 0 | needs a known optimum",
        "algorithms: [sos] | the key 'problems' is missing",
        "# nothing | is empty"
      })
  void aStudyIsCheckedBeforeAnythingIsWritten(String lines, String message) throws IOException {
    assertRefused(runStudy(lines.replace(';', '\n')), message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void yamlPastALimitIsRefused() throws IOException {
    assertRefused(runStudy("name: " + "[".repeat(100_000)), "the limit is 20 levels");
    assertRefused(runStudy("#" + "x".repeat(2_000_000)), "limit");
    String doubling =
        IntStream.range(1, 60)
            .mapToObj(i -> "k%d: &k%d [*k%d, *k%d]".formatted(i, i, i - 1, i - 1))
            .collect(Collectors.joining("\n", "k0: &k0 x\n", ""));
    assertRefused(runStudy(doubling), "the limit is 100,000");
  }

  @Test
  void aRecipeFileBasedOnItselfIsRefused() throws IOException {
    assertRefused(
        Cli.run("describe", Files.writeString(folder.resolve("me.yaml"), "base: me.yaml")),
        "go round in a circle");
  }

  @Test
  void debugAddsTheStackTrace() {
    assertThat(Cli.run("describe", "spere", "--debug").err()).contains("\tat dev.lichen");
  }

  private Cli runStudy(String text) throws IOException {
    return Cli.run(
        "run",
        Files.writeString(folder.resolve("study.yaml"), text),
        "--out",
        folder.resolve("out"));
  }
}
