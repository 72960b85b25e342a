package dev.lichen.check;

import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.catalogue.Contribution;
import dev.lichen.internal.core.catalogue.FoundPlugin;
import dev.lichen.internal.core.checks.CheckedItem;
import dev.lichen.internal.core.checks.CheckedItems;
import dev.lichen.internal.core.checks.Contract;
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
    List<CheckedItem> items = CheckedItems.of(catalogue, contribution);
    return Stream.concat(
        items.stream().map(item -> DynamicContainer.dynamicContainer(item.label(), testsOf(item))),
        Stream.of(DynamicTest.dynamicTest("translation", () -> checkBias(items))));
  }

  private static Stream<DynamicTest> testsOf(CheckedItem item) {
    if (item.clauses().isEmpty()) {
      return Stream.of(DynamicTest.dynamicTest(item.label(), () -> Assumptions.abort(item.note())));
    }
    return item.clauses().stream()
        .map(
            clause -> {
              String name = item.label() + ": " + clause.name();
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

  private void checkBias(List<CheckedItem> items) {
    Set<String> biased =
        items.stream()
            .flatMap(item -> item.translation().stream())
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
