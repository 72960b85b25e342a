package dev.lichen.internal.cli;

import com.google.common.base.Strings;
import dev.lichen.internal.experiments.runner.Progress;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error. */
record TerminalProgress(ProgressBar bar) implements Progress {
  private static final int REDRAW_MILLIS = 200;
  private static final int WIDTH = 78;

  /** Java cannot tell, so the launcher says. */
  static boolean hasTerminal() {
    return Boolean.getBoolean("lichen.terminal");
  }

  static Progress start(String label, long total) {
    if (total <= 1 || !hasTerminal()) {
      return Progress.Display.NONE.start(label, total);
    }
    // The library's own way to draw takes over Ctrl-C, which then kills Java on the spot.
    return new TerminalProgress(
        new ProgressBarBuilder()
            .setConsumer(new DelegatingProgressBarConsumer(TerminalProgress::draw, WIDTH))
            .setTaskName(label)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .build());
  }

  static void draw(String line) {
    System.err.print("\r" + Strings.padEnd(line, WIDTH, ' ') + "\r");
  }

  @Override
  public void step() {
    bar.step();
  }

  @Override
  public void close() {
    bar.close();
    draw("");
  }
}
