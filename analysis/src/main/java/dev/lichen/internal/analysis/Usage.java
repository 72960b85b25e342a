package dev.lichen.internal.analysis;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import dev.lichen.internal.analysis.results.RunRecord;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * The evaluations that some runs were allowed and used, and what ended them before their budget.
 */
public final class Usage {
  private final LongSummaryStatistics budgets = new LongSummaryStatistics();
  private final LongSummaryStatistics used = new LongSummaryStatistics();
  private final Multiset<Ending> endings = EnumMultiset.create(Ending.class);
  private long runs;
  private long endedEarly;
  private long failedEvaluations;

  Usage() {}

  public static Usage of(List<Cell> cells) {
    Usage all = new Usage();
    for (Cell cell : cells) {
      Usage own = cell.usage();
      all.budgets.combine(own.budgets);
      all.used.combine(own.used);
      all.endings.addAll(own.endings);
      all.runs += own.runs;
      all.endedEarly += own.endedEarly;
      all.failedEvaluations += own.failedEvaluations;
    }
    return all;
  }

  void add(RunRecord run, Scale scale) {
    Result result = run.result();
    runs++;
    failedEvaluations += result.failedEvaluations();
    if (run.budget() > 0) {
      budgets.accept(run.budget());
    }
    if (result.evaluations() == 0) {
      return;
    }
    used.accept(result.evaluations());
    if (result.evaluations() < run.budget()) {
      endedEarly++;
      // The first stores and other tools' files do not record an ending.
      boolean reached =
          result.isFeasible()
              && run.target().stream().anyMatch(t -> scale.isWithin(result.best(), scale.error(t)));
      endings.add(reached && result.ending() == Ending.BUDGET ? Ending.TARGET : result.ending());
    }
  }

  public long runs() {
    return runs;
  }

  /** The budgets that are stated. */
  public LongSummaryStatistics budgets() {
    return budgets;
  }

  public boolean hasEveryBudget() {
    return budgets.getCount() == runs;
  }

  /** The evaluations of the runs that did not fail, where they are known. */
  public LongSummaryStatistics used() {
    return used;
  }

  /** Returns how many runs left a part of their budget unused, apart from those that failed. */
  public long endedEarly() {
    return endedEarly;
  }

  /** Returns how many of those are known to have ended in this way. */
  public long endedEarly(Ending ending) {
    return endings.count(ending);
  }

  public long failedEvaluations() {
    return failedEvaluations;
  }
}
