package dev.lichen.internal.analysis.compare;

import dev.lichen.error.InputException;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row's or column's name, such as "SOS Mean", taken apart.
 *
 * @param name empty if the label names only a statistic
 */
record Label(String name, Kind kind) {
  /** What the numbers under a label are. The first three can stand for a sample, the first best. */
  enum Kind {
    MEAN("means?|avg|ave|aver|average|均值|平均值"),
    MEDIAN("median|med|中位数"),
    BEST("best|min|minimum|最优值|最好值"),
    SPREAD(
        "std[ ._]*dev(?:iation)?|st[ ._]*dev|std|sd|standard[ _]deviation|dev|var|variance|sem|se|stderr|iqr|标准差|方差"),
    OTHER(
        "worst|max|maximum|ranks?|p[ _-]?value|p|h|sig|time|sr|success[ _]rate|nfes?|fes|count|[27]5%|50%|最差值"),
    NONE("(?!)");

    // Patterns are immutable, though not annotated so.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern form;

    Kind(String words) {
      this.form =
          Pattern.compile(
              "(?i)(?:(?<before>.*?)[ _.(:/-]+)??(?:%s)[.)]*|(?:%<s)[ _.(:-]+(?:of )?(?<after>.+?)\\)?"
                  .formatted(words));
    }
  }

  private static final int LONGEST = 200;

  static Label of(String text) {
    for (Kind kind : List.of(Kind.SPREAD, Kind.MEAN, Kind.MEDIAN, Kind.BEST, Kind.OTHER)) {
      Matcher parts = kind.form.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
      if (text.length() <= LONGEST && parts.matches()) {
        String name =
            Objects.requireNonNullElse(
                parts.group("before"), Objects.requireNonNullElse(parts.group("after"), ""));
        return new Label(name.strip(), kind);
      }
    }
    return new Label(text, Kind.NONE);
  }

  boolean isBare() {
    return name.isEmpty() && kind != Kind.NONE;
  }

  /**
   * If the labels are those of summaries, returns the name behind each one that should be read, and
   * nothing for each other. "DE/best" alone is no summary: that takes a spread, or a mean beside
   * another statistic.
   */
  static Optional<List<Optional<String>>> chooseAmong(List<String> texts) {
    List<Label> parsed = texts.stream().map(Label::of).toList();
    Map<String, Set<Kind>> kinds = new LinkedHashMap<>();
    parsed.forEach(
        label ->
            kinds.computeIfAbsent(label.name, name -> EnumSet.noneOf(Kind.class)).add(label.kind));
    boolean spreadsOnTheirOwn = kinds.getOrDefault("", Set.of()).contains(Kind.SPREAD);
    kinds.remove("");
    Predicate<Set<Kind>> isSummary =
        own ->
            own.size() > 1
                && (own.contains(Kind.SPREAD)
                    || own.contains(Kind.MEAN)
                    || own.contains(Kind.MEDIAN));
    if (kinds.isEmpty() || !(spreadsOnTheirOwn || kinds.values().stream().anyMatch(isSummary))) {
      return Optional.empty();
    }
    kinds.forEach(
        (name, own) -> {
          if (own.equals(Set.of(Kind.SPREAD))) {
            throw new InputException("'" + name + "' has a spread, but no mean");
          }
        });
    Kind chosen =
        Stream.of(Kind.MEAN, Kind.MEDIAN, Kind.BEST)
            .filter(
                kind ->
                    kinds.values().stream()
                        .filter(isSummary)
                        .allMatch(own -> own.contains(kind) || own.contains(Kind.NONE)))
            .findFirst()
            .orElseThrow(
                () -> new InputException("its summaries have no mean, median or best in common"));
    return Optional.of(
        IntStream.range(0, texts.size())
            .mapToObj(
                i -> {
                  Label label = parsed.get(i);
                  Set<Kind> own = kinds.get(label.name);
                  if (own == null) {
                    return Optional.<String>empty();
                  }
                  boolean wanted = label.kind == (own.contains(chosen) ? chosen : Kind.NONE);
                  return wanted
                      ? Optional.of(label.name)
                      : isSummary.test(own) ? Optional.<String>empty() : Optional.of(texts.get(i));
                })
            .toList());
  }
}
