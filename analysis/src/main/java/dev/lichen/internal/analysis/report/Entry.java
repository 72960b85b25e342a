package dev.lichen.internal.analysis.report;

import dev.lichen.internal.analysis.Verdict;
import dev.lichen.internal.analysis.output.Rounded;
import dev.lichen.internal.analysis.statistics.Estimate;
import java.util.function.DoubleFunction;

/**
 * A cell of a table.
 *
 * @param kind a number is the program's own text; any other kind may hold a user's
 * @param marked whether the verdict follows the text, in some {@link Notation}
 * @param verdict also sets the cell's tint on the page
 */
record Entry(String text, Kind kind, boolean bold, boolean marked, Verdict verdict) {
  /** Code, and an aside under it, keep their indentation. */
  enum Kind {
    WORDS,
    NUMBER,
    CODE,
    ASIDE
  }

  static final Entry BLANK = number("");

  static Entry words(String text) {
    return new Entry(text, Kind.WORDS, false, false, Verdict.NO_EVIDENCE);
  }

  static Entry code(String text) {
    return new Entry(text, Kind.CODE, false, false, Verdict.NO_EVIDENCE);
  }

  static Entry aside(String text) {
    return new Entry(text, Kind.ASIDE, false, false, Verdict.NO_EVIDENCE);
  }

  static Entry number(String text) {
    return new Entry(text, Kind.NUMBER, false, false, Verdict.NO_EVIDENCE);
  }

  /** Returns a number in some format, or a blank if it is NaN. */
  static Entry number(double value, DoubleFunction<String> format) {
    return Double.isNaN(value) ? BLANK : number(format.apply(value));
  }

  static DoubleFunction<Entry> decimals(int decimals) {
    return value -> number(Rounded.fixed(value, decimals));
  }

  /** Returns a count, or a blank if it is 0. */
  static Entry count(long count) {
    return count == 0 ? BLANK : number(Long.toString(count));
  }

  /** Returns a p-value with two digits, or as many as show on which side of the level it lies. */
  static Entry probability(double p) {
    int digits = 2;
    while ((Double.parseDouble(Rounded.of(p, digits)) < Estimate.ALPHA) != (p < Estimate.ALPHA)) {
      digits++;
    }
    return Double.isNaN(p) ? BLANK : number(Rounded.of(p, digits));
  }

  boolean numeric() {
    return kind == Kind.NUMBER;
  }

  boolean isBlank() {
    return text.isEmpty() && !marked;
  }

  Entry boldIf(boolean condition) {
    return new Entry(text, kind, condition, marked, verdict);
  }

  Entry tinted(Verdict tint) {
    return new Entry(text, kind, bold, marked, tint);
  }

  Entry marked(Verdict mark) {
    return new Entry(text, kind, bold, true, mark);
  }
}
