package dev.lichen.internal.experiments.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.experiments.study.BudgetSpec;
import dev.lichen.internal.experiments.study.BuiltProblem;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.problem.ProblemRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedJournalTest {
  private static Series series(int evaluations) {
    Catalogue catalogue = Catalogue.installed();
    BuiltProblem sphere =
        BuiltProblem.of(catalogue, ProblemRequest.of("sphere").with("dimension", 2), "sphere");
    BudgetSpec budget =
        new BudgetSpec(Node.of(Map.of("evaluations", Integer.toString(evaluations)), ""));
    return new SeriesFactory(catalogue, budget, 1)
        .of(new Resolver(catalogue).resolve("de"), List.of(sphere))
        .get(0);
  }

  @Test
  void anInterruptedCheckDoesNotSayThatTheJournalIsUnfit(@TempDir Path folder) {
    Path file = folder.resolve("j");
    Series first = series(5_000), longer = series(6_000);
    try (NamedJournal journal = new NamedJournal(file, first, 1, 1)) {
      new Task(first, 1).attempt(RunContext.NONE.with(journal.of(1)));
    }

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> new NamedJournal(file, longer, 1, 1))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }

    try (NamedJournal journal = new NamedJournal(file, longer, 1, 1)) {
      assertThat(journal.found()).isEqualTo(5_000);
    }
  }
}
