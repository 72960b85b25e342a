package dev.lichen.experiments.report;

import dev.lichen.experiments.analysis.Verdict;
import java.util.function.DoubleFunction;

/**
 * A cell of a table.
 *
 * @param numeric whether the text is the program's numbers, rather than a user's words
 * @param sign stands for the verdict after a number, or is empty
 * @param verdict sets the cell's tint on the page
 */
record Entry(String text, boolean numeric, boolean bold, String sign, Verdict verdict) {
  static final Entry BLANK = number("");

  static Entry words(String text) {
    return new Entry(text, false, false, "", Verdict.NO_EVIDENCE);
  }

  static Entry number(String text) {
    return new Entry(text, true, false, "", Verdict.NO_EVIDENCE);
  }

  /** Returns a number in some format, or a blank if it is NaN. */
  static Entry number(double value, DoubleFunction<String> format) {
    return Double.isNaN(value) ? BLANK : number(format.apply(value));
  }

  Entry boldIf(boolean condition) {
    return new Entry(text, numeric, condition, sign, verdict);
  }

  Entry tinted(Verdict tint) {
    return new Entry(text, numeric, bold, sign, tint);
  }

  /** Returns the entry with a sign for the verdict after it, and its tint. */
  Entry marked(Verdict mark) {
    String symbol =
        switch (mark) {
          case HELPS -> "(+)";
          case HURTS -> "(-)";
          case NO_EVIDENCE -> "(=)";
        };
    return new Entry(text, numeric, bold, symbol, mark);
  }
}
