package dev.lichen.internal.analysis.compare;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a row, a column or a sheet says about its kind. */
final class Names {
  private static final Pattern RUN = Pattern.compile("(?i)(run|trial|r)[ _.#-]{0,2}\\d{1,9}");
  private static final Pattern RUN_OF =
      Pattern.compile("(?i)(.+?)[ _.-]+(run|trial)[ _.#-]{0,2}\\d+");
  private static final Pattern FUNCTION = Pattern.compile("(?i)(f|fn|fun|func|function)[ _]?\\d+");
  private static final Pattern DIMENSION =
      Pattern.compile("(?i)(?:d|dim|dimension)[ _=-]*(\\d+)|(\\d+)[ _-]?(?:d|dims?|dimensions?)");
  private static final Pattern WITH_DIMENSION =
      Pattern.compile("(?i)(.+?)[ _-]+(" + DIMENSION + ")");
  private static final Pattern SCORE =
      Pattern.compile(
          "(?i)(.*[ _])?(accuracy|acc|auc|score|reward|profit|hv|hypervolume|psnr|ssim)");
  private static final Pattern BOOKKEEPING =
      Pattern.compile("(?i)|unnamed: \\d+|#|no\\.?|id|index|seed|time|seconds|x");

  private static final Splitter WORDS =
      Splitter.onPattern("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})").omitEmptyStrings();
  private static final Pattern SUMMARY_WORD =
      Pattern.compile(
          "(?i)(sub)?totals?|sum|summary|overall|means?|averaged?|avg|ave|median|std|stdev|sd|deviation"
              + "|rank(s|ings?)?|friedman|wilcoxon|wins?|winners?|won|ties?|draws?|loss(es)?|lose|best|worst|better|worse"
              + "|count|scores?|geomean|(mean|avg|sum)rank|1st|wtl|pvalue|(平均)?(排名|排序|秩)|平均值?|均值|总计|合计");
  // Words that are part of a summary's name only beside one of the above.
  private static final Pattern OTHER_WORD =
      Pattern.compile(
          "(?i)of|the|no|num|number|final|grand|all|times|test|standard|dev|equal|similar|same"
              + "|results?|values?|errors?|place|[fnp]|nr|over|across|on|functions|problems|geometric|weighted");
  private static final Pattern SUMMARY_PHRASE =
      Pattern.compile(
          "(?i)min(imum)?|max(imum)?|(run|cpu)? ?time|(?-i:All)|p[ _-]?values?|r[+-]|\\(?[+=≈~<>/|\\\\, −–-]+\\)?"
              + "|\\(?[wtldbes] ?([/|-] ?[wtldbes] ?){2}\\)?");

  private Names() {}

  /** Such as "run 3". */
  static boolean isRun(String name) {
    return RUN.matcher(name).matches();
  }

  static int runNumber(String run) {
    return Integer.parseInt(run.replaceAll("\\D", ""));
  }

  /** Returns the SOS of "SOS run 3". */
  static Optional<String> ownerOfRun(String name) {
    return Optional.of(RUN_OF.matcher(name)).filter(Matcher::matches).map(parts -> parts.group(1));
  }

  /** Such as "F3". */
  static boolean isFunction(String name) {
    return FUNCTION.matcher(name).matches();
  }

  /** Returns the 30 of "30D" or "D = 30". */
  static Optional<String> dimension(String name) {
    return Optional.of(DIMENSION.matcher(name))
        .filter(Matcher::matches)
        .map(parts -> parts.group(parts.group(1) == null ? 2 : 1));
  }

  /** Splits "SOS_30D" into the SOS and the 30; the second is empty if there is no dimension. */
  static Map.Entry<String, String> withoutDimension(String name) {
    Matcher parts = WITH_DIMENSION.matcher(name);
    return parts.matches() ? Map.entry(parts.group(1), parts.group(2)) : Map.entry(name, "");
  }

  /** Whether higher values of such a measure are usually better. */
  static boolean isScore(String name) {
    return SCORE.matcher(name).matches();
  }

  static boolean isBookkeeping(String name) {
    return BOOKKEEPING.matcher(name).matches();
  }

  /** Such as "Average rank", "No. of wins" or "+/=/-"; but not "Sum Squares" or "DE/best". */
  static boolean isSummary(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("(?<=.) ?\\(.*\\)$|:$", "");
    List<String> words = WORDS.splitToList(plain);
    return SUMMARY_PHRASE.matcher(plain).matches()
        || (words.stream().anyMatch(SUMMARY_WORD.asMatchPredicate())
            && words.stream()
                .allMatch(SUMMARY_WORD.asMatchPredicate().or(OTHER_WORD.asMatchPredicate())));
  }
}
