package dev.lichen.experiments.cli;

import dev.lichen.experiments.runner.Progress;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error. */
record TerminalProgress(ProgressBar bar) implements Progress {
  private static final int REDRAW_MILLIS = 200;

  /** Draws only on a terminal. Java cannot tell whether it has one, so the launcher says. */
  static Progress start(String label, long total) {
    if (total <= 1 || !Boolean.getBoolean("lichen.terminal")) {
      return Progress.Display.NONE.start(label, total);
    }
    return new TerminalProgress(
        new ProgressBarBuilder()
            .setTaskName(label)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .clearDisplayOnFinish()
            .build());
  }

  @Override
  public void step() {
    bar.step();
  }

  @Override
  public void close() {
    bar.close();
  }
}
