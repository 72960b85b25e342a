package dev.lichen.internal.analysis.output;

import com.google.common.base.Splitter;
import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;

/** Pieces of sentences. */
public final class Prose {
  /** The columns that text for the terminal keeps within. */
  public static final int WIDTH = 100;

  private static final int MOST_LISTED = 5;
  private static final Splitter WORDS = Splitter.onPattern("[ \\p{Cc}]+").omitEmptyStrings();

  private Prose() {}

  /** Writes "a, b and c", cutting a long list short. */
  public static String list(List<String> items) {
    if (items.size() <= 1) {
      return String.join("", items);
    }
    int named = Math.min(items.size() - 1, MOST_LISTED - 1);
    int rest = items.size() - named;
    return String.join(", ", items.subList(0, named))
        + " and "
        + (rest == 1 ? items.get(named) : Numbers.grouped(rest) + " more");
  }

  /** Writes "1 run" or "2,000 runs". */
  public static String count(long count, String noun) {
    return Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Writes "12 runs" or "10 to 12 runs". */
  public static String range(LongSummaryStatistics counts, String noun) {
    return (counts.getMin() < counts.getMax() ? Numbers.grouped(counts.getMin()) + " to " : "")
        + count(counts.getMax(), noun);
  }

  /** Joins the sentences that are not empty. */
  public static String sentences(List<String> sentences) {
    return sentences.stream()
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  public static String sentences(String... sentences) {
    return sentences(List.of(sentences));
  }

  /** Returns a text if it applies, and otherwise nothing. */
  public static String onlyIf(boolean applies, String text) {
    return applies ? text : "";
  }

  /** Breaks a paragraph into lines for the terminal, indenting the later ones under the first. */
  public static String wrap(String lead, String paragraph) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder(lead);
    for (String word : WORDS.split(paragraph)) {
      if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
        text.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(word).append(' ');
    }
    return text + line.toString().stripTrailing() + "\n";
  }
}
