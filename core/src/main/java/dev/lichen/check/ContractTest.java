package dev.lichen.check;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.checks.Contract;
import dev.lichen.internal.core.checks.Subject;
import dev.lichen.internal.core.checks.Subjects;
import dev.lichen.plugin.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Tries each part and recipe of a plugin against the contract: exact budget, inside the box,
 * replay, no state shared between runs, awkward values and boxes, maximising, and constraints. Its
 * problems must replay too. These are the tests of {@code lichen check}.
 *
 * <pre>{@code
 * class MyPluginTest extends ContractTest {
 *   MyPluginTest() {
 *     super(new MyPlugin(), Set.of("mutualism=towards-zero"));
 *   }
 * }
 * }</pre>
 *
 * <p>A part whose proposals do not move with a translated problem is centre-biased. Some published
 * parts are, so a test states which of its plugin's parts are expected to be.
 */
public abstract class ContractTest {
  private final Catalogue catalogue;
  private final Contribution contribution;
  private final Optional<Set<String>> expectedBias;

  /**
   * Tests this plugin, beside the others on the class path.
   *
   * @param centreBiased exactly those of its parts that are centre-biased, each as {@code
   *     slot=part}
   */
  protected ContractTest(Plugin plugin, Set<String> centreBiased) {
    this(plugin, Optional.of(new TreeSet<>(centreBiased)));
  }

  /**
   * Tests this plugin with no statement of its bias. If a part is centre-biased, the translation
   * test is skipped and names it.
   */
  protected ContractTest(Plugin plugin) {
    this(plugin, Optional.empty());
  }

  private ContractTest(Plugin plugin, Optional<Set<String>> expectedBias) {
    Catalogue installed = Catalogue.installed();
    Predicate<Contribution> isTested =
        found -> found.plugin().plugin().getClass().equals(plugin.getClass());
    this.catalogue =
        installed.contributions().stream().anyMatch(isTested)
            ? installed
            : installed.with(List.of(FoundPlugin.of(plugin)));
    this.contribution =
        catalogue.contributions().stream().filter(isTested).findFirst().orElseThrow();
    this.expectedBias = expectedBias;
  }

  /** Returns the tests, for JUnit to run. */
  @TestFactory
  protected final Stream<DynamicNode> contract() {
    List<Subject> subjects = Subjects.of(catalogue, contribution);
    return Stream.concat(
        subjects.stream()
            .map(subject -> DynamicContainer.dynamicContainer(subject.label(), testsOf(subject))),
        Stream.of(DynamicTest.dynamicTest("translation", () -> checkBias(subjects))));
  }

  private static Stream<DynamicTest> testsOf(Subject subject) {
    if (subject.clauses().isEmpty()) {
      return Stream.of(
          DynamicTest.dynamicTest(subject.label(), () -> Assumptions.abort(subject.note())));
    }
    return subject.clauses().stream()
        .map(
            clause -> {
              String name = subject.label() + ": " + clause.name();
              return DynamicTest.dynamicTest(name, () -> runNamed(name, clause));
            });
  }

  // Maven reports a dynamic test by its number, so the message must say which one failed.
  private static void runNamed(String name, Contract.Clause clause) {
    try {
      clause.test().run();
    } catch (AssertionError e) {
      throw new AssertionError(name + ": " + e.getMessage(), e);
    }
  }

  private void checkBias(List<Subject> subjects) {
    Set<String> biased =
        subjects.stream()
            .flatMap(subject -> subject.translation().stream())
            .flatMap(test -> test.get().stream())
            .filter(
                finding ->
                    finding.isBiased() && catalogue.partsOf(contribution).contains(finding.part()))
            .map(finding -> finding.part().toString())
            .collect(Collectors.toCollection(TreeSet::new));
    expectedBias.ifPresentOrElse(
        expected -> Assertions.assertEquals(expected, biased, "the centre-biased parts"),
        () -> Assumptions.assumeTrue(biased.isEmpty(), "centre-biased: " + biased));
  }
}
