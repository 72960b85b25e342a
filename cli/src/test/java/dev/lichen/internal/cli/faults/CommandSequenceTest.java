package dev.lichen.internal.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.lichen.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Draws sequences of commands on one journal and one store. A kill is the copy of both that the
 * program takes while Lichen waits for it.
 */
class CommandSequenceTest {
  private static final int STEPS = 14;
  private static final List<String> VERBS = List.of("solve", "solve", "inspect", "run", "run");
  private static final Map<String, List<String>> OPTIONS =
      new TreeMap<>(
          Map.of(
              "algorithm", List.of("de", "lshade"),
              "program", List.of("holes", "holes", "sound", "late"),
              "seed", List.of("1", "2"),
              "evaluations", List.of("14", "30", "36"),
              "on-failure", List.of("nan", "nan", "stop"),
              "timeout", List.of("30", "60"),
              "stall", List.of("1000", "9"),
              "runs", List.of("1", "2"),
              "workers", List.of("1", "1", "3")));
  private static final List<String> OF_THE_JOURNAL = List.of("algorithm", "program", "seed");

  private record Command(String verb, Map<String, String> options) {
    String get(String key) {
      return options.get(key);
    }

    /** The commands that are bound to share their paid answers. */
    Object kin() {
      Map<String, String> shared = new TreeMap<>(options);
      if (verb.equals("run")) {
        shared.keySet().removeAll(List.of("runs", "workers"));
        shared.computeIfPresent(
            "timeout", (key, text) -> get("on-failure").equals("nan") ? text : "");
      } else {
        shared.keySet().retainAll(OF_THE_JOURNAL);
      }
      return shared;
    }
  }

  private record Outcome(int status, List<String> results, String err) {}

  private static final Map<Command, Outcome> FRESH = new HashMap<>();

  @TempDir private Path root;
  private final Map<Object, Set<String>> paid = new HashMap<>();
  private final List<String> history = new ArrayList<>();

  static IntStream moreSeeds() {
    return IntStream.rangeClosed(3, Integer.getInteger("lichen.sequences", 30));
  }

  @ParameterizedTest
  @MethodSource("moreSeeds")
  @Tag("full")
  void soDoManyMore(int seed) throws IOException {
    eachCommandGivesAFreshFoldersResultOrIsRefused(seed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eachCommandGivesAFreshFoldersResultOrIsRefused(int seed) throws IOException {
    Random random = new Random(1_000_003L * seed);
    Path folder = newFolder();
    Map<String, String> options = new TreeMap<>();
    OPTIONS.forEach((key, values) -> options.put(key, pick(values, random)));
    Map<String, String> first = Map.copyOf(options);
    Command lastOnTheJournal = null;
    for (int step = 0; step < STEPS; step++) {
      // Mostly the journal's own recipe, program and seed, or nearly every command would be
      // refused.
      if (random.nextInt(4) > 0) {
        OF_THE_JOURNAL.forEach(key -> options.put(key, first.get(key)));
      }
      String changed = pick(List.copyOf(OPTIONS.keySet()), random);
      options.put(changed, pick(OPTIONS.get(changed), random));
      Command command = new Command(pick(VERBS, random), new TreeMap<>(options));
      String fault = pick(List.of("", "", "copy-at", "down-at"), random);
      if (take(folder, command, fault, 1 + random.nextInt(25)) && !command.verb().equals("run")) {
        lastOnTheJournal = command;
      }
    }
    if (lastOnTheJournal != null) {
      assertThat(take(folder, lastOnTheJournal, "", 0)).as(story()).isTrue();
    }
  }

  /** Runs a command and checks what must hold. Returns false if it was refused. */
  private boolean take(Path folder, Command command, String fault, int at) throws IOException {
    history.add(command + " " + fault + " " + at);
    Path journal = folder.resolve("kept/journal");
    byte[] before = Files.exists(journal) ? Files.readAllBytes(journal) : null;
    if (!fault.isEmpty()) {
      Files.writeString(folder.resolve(fault), Integer.toString(at));
    }
    Outcome outcome = run(folder, command);
    if (!fault.isEmpty()) {
      Files.delete(folder.resolve(fault));
    }
    List<String> asked = Files.readAllLines(folder.resolve("asked"));
    if (outcome.status() == 2) {
      assertThat(outcome.err()).as(story()).contains("journal");
      assertThat(journal).as(story()).hasBinaryContent(before);
      assertThat(asked).as(story()).isEmpty();
      return false;
    }

    Outcome fresh = fresh(command);
    boolean wentDown = fault.equals("down-at") && asked.size() >= at;
    if (outcome.status() == 0 || !wentDown) {
      assertThat(outcome.status()).as(story() + outcome.err()).isEqualTo(fresh.status());
    }
    if (outcome.status() == 0) {
      assertThat(outcome.results()).as(story()).isEqualTo(fresh.results());
    }

    // One point of a run may be asked again, to see whether the program is sound.
    Set<String> known = paid.computeIfAbsent(command.kin(), any -> new HashSet<>());
    byRun(asked.stream().filter(known::contains).distinct())
        .forEach(again -> assertThat(again).as(story()).hasSizeLessThanOrEqualTo(1));
    boolean killed = Files.exists(folder.resolve("copy"));
    if (killed) {
      MoreFiles.deleteRecursively(folder.resolve("kept"), RecursiveDeleteOption.ALLOW_INSECURE);
      Files.move(folder.resolve("copy/kept"), folder.resolve("kept"));
      Files.write(folder.resolve("answered"), Files.readAllLines(folder.resolve("copy/answered")));
      MoreFiles.deleteRecursively(folder.resolve("copy"), RecursiveDeleteOption.ALLOW_INSECURE);
    }
    if (!command.get("program").equals("late")) {
      // A study begins a journal after 20 ms, and a worker's last answer may still be on its way.
      int fewest = command.verb().equals("run") ? 10 : 1;
      boolean inOrder = command.get("workers").equals("1");
      byRun(Files.readAllLines(folder.resolve("answered")).stream()).stream()
          .filter(answers -> answers.size() >= fewest)
          .forEach(
              answers ->
                  known.addAll(
                      answers.subList(0, Math.max(0, answers.size() - (inOrder ? 0 : 8)))));
    }
    return true;
  }

  private Outcome fresh(Command command) throws IOException {
    if (!FRESH.containsKey(command)) {
      Outcome outcome = run(newFolder(), command);
      assertThat(outcome.status())
          .as(outcome.err())
          .isIn(command.get("program").equals("late") ? List.of(1) : List.of(0, 1));
      FRESH.put(command, outcome);
    }
    return FRESH.get(command);
  }

  private Outcome run(Path folder, Command command) throws IOException {
    Files.writeString(folder.resolve("asked"), "");
    Files.writeString(folder.resolve("answered"), "");
    Path kept = folder.resolve("kept");
    String program = "sh moody.sh " + command.get("program");
    Map<String, String> options = new TreeMap<>(command.options());
    options.remove("program");
    options.put("population", "8");
    if (command.verb().equals("run")) {
      options.put("algorithms", options.remove("algorithm"));
      options.put(
          "problems",
          "[{command: %s, dimension: 3, lower: 1, upper: 9, timeout: %s}]"
              .formatted(program, options.remove("timeout")));
      Path study =
          Files.writeString(folder.resolve("study.yaml"), options.toString().replace("=", ": "));
      Cli said = Cli.run("run", study, "--threads", 1, "--out", kept.resolve("store"));
      return new Outcome(
          said.status(), results(Files.readString(kept.resolve("store/runs.csv"))), said.err());
    }
    boolean inspects = command.verb().equals("inspect");
    options.putAll(
        Map.of(
            "command",
            program,
            "option",
            "directory=" + folder,
            "journal",
            kept.resolve("journal").toString(),
            "dimension",
            "3",
            "lower",
            "1",
            "upper",
            "9"));
    options.putAll(
        inspects
            ? Map.of("run", options.remove("runs"), "out", folder.resolve("page").toString())
            : Map.of("format", "csv", "threads", "1"));
    Cli said =
        Cli.run(
            Stream.concat(
                    Stream.of(command.verb()),
                    options.entrySet().stream().map(option -> "--" + option))
                .toArray());
    return new Outcome(
        said.status(),
        inspects
            ? said.out().lines().filter(line -> line.startsWith("Best")).toList()
            : results(said.out()),
        said.err());
  }

  /** The runs that came to an end. Each best must be the objective's value there. */
  private List<String> results(String csv) {
    return Cli.rows(csv).stream()
        .filter(row -> !row.getField("ending").equals("failed"))
        .map(
            row -> {
              assertThat(row.getField("x")).as(story()).startsWith(row.getField("best") + " ");
              return Stream.of("run", "evaluations", "x", "ending", "failed_evaluations")
                  .map(row::getField)
                  .collect(Collectors.joining(","));
            })
        .toList();
  }

  private Path newFolder() throws IOException {
    Path folder = Files.createTempDirectory(root, "work");
    Files.createDirectory(folder.resolve("kept"));
    Files.copy(Bench.FILES.resolve("moody.sh"), folder.resolve("moody.sh"));
    return folder;
  }

  private static List<List<String>> byRun(Stream<String> lines) {
    return List.copyOf(
        lines
            .collect(Collectors.groupingBy(line -> Splitter.on(' ').splitToList(line).get(0)))
            .values());
  }

  private static String pick(List<String> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  private String story() {
    return String.join("\n", history) + "\n";
  }
}
