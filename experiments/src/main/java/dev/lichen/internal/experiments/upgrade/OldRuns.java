package dev.lichen.internal.experiments.upgrade;

import com.google.common.base.Ascii;
import dev.lichen.internal.core.text.Choices;
import java.util.List;

/** What to do with runs that were stored before code had revisions. */
public enum OldRuns {
  /** As {@link #REPLAY}, but refuses to start if that would be costly. */
  ASK,
  /** Keeps a series if one of its runs gives the same bits again. */
  REPLAY,
  /** Keeps a series of built-in code on trust, and replays any other. */
  KEEP,
  /** Keeps none. */
  RECOMPUTE;

  public static OldRuns parse(String choice) {
    List<String> choices = List.of("replay", "keep", "recompute");
    return valueOf(Ascii.toUpperCase(Choices.oneOf("choice for old runs", choice, choices)));
  }
}
