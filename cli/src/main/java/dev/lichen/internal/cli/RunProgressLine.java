package dev.lichen.internal.cli;

import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.engine.RunContext;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.experiments.series.Series;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line on a terminal for the runs of {@code solve}: the evaluations, the best value and the
 * time left.
 */
final class RunProgressLine implements AutoCloseable {
  private static final long REDRAW_NANOS = 200_000_000;

  private final int runs;
  private final Budget budget;
  private final boolean maximized;
  private final long startedAt = System.nanoTime();
  private final Map<Integer, Double> shareOfRun = new HashMap<>();

  private long evaluations;
  private int finished;
  private double best = Double.NaN;
  private long drawnAt = startedAt;

  RunProgressLine(int runs, Series series) {
    this.runs = runs;
    this.budget = series.budget();
    this.maximized = series.problem().problem().isMaximized();
  }

  /** Null unless there is a terminal. */
  RunContext.@Nullable ProgressListener progress(int run) {
    return TerminalProgress.hasTerminal() ? new RunGauge(run) : null;
  }

  synchronized void finish(int run) {
    finished++;
    shareOfRun.remove(run);
  }

  @Override
  public synchronized void close() {
    if (drawnAt != startedAt) {
      TerminalProgress.draw("");
    }
  }

  private synchronized void update(int run, long more, double share, double value) {
    evaluations += more;
    shareOfRun.put(run, share);
    best = Double.isNaN(best) || (maximized ? value > best : value < best) ? value : best;
    long now = System.nanoTime();
    if (now - drawnAt >= REDRAW_NANOS) {
      drawnAt = now;
      double done =
          (finished + shareOfRun.values().stream().mapToDouble(part -> part).sum()) / runs;
      long left = Math.round((now - startedAt) / 1e9 * Math.max(0, 1 - done) / done);
      TerminalProgress.draw(
          String.format(
              Locale.ROOT,
              "%s%s evaluations, best %s, about %d:%02d:%02d left",
              runs == 1 ? "" : finished + "/" + runs + " runs, ",
              Numbers.grouped(evaluations),
              Rounded.of(best, 6),
              left / 3600,
              left / 60 % 60,
              left % 60));
    }
  }

  /** Reports about once a millisecond, however quick the evaluations are. */
  private final class RunGauge implements RunContext.ProgressListener {
    private final int run;
    private final long beganAt = System.nanoTime();
    private long shown;
    private long due;

    RunGauge(int run) {
      this.run = run;
    }

    @Override
    public void show(long used, double value) {
      if (used >= due) {
        double nanos = (double) (System.nanoTime() - beganAt);
        update(
            run,
            used - shown,
            Math.max((double) used / budget.evaluations(), nanos / 1e9 / budget.seconds()),
            value);
        shown = used;
        due = Math.min(budget.evaluations(), used + (long) Math.min(1_000, used * 1e6 / nanos));
      }
    }
  }
}
