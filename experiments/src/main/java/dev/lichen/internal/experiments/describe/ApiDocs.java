package dev.lichen.internal.experiments.describe;

import com.google.common.base.Splitter;
import dev.lichen.internal.analysis.output.Prose;
import dev.lichen.internal.core.catalogue.Catalogue;
import dev.lichen.internal.core.text.Bundled;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Prints a public type's methods with their meaning, from the sources that its jar carries. */
final class ApiDocs {
  private static final List<String> PACKAGES =
      List.of("", ".run", ".slot", ".math", ".problem", ".recipe", ".plugin", ".study");
  private static final Pattern DOCUMENTED =
      Pattern.compile(
          "(?s)/\\*\\*((?:(?!\\*/).)*+)\\*/\\s*+(?:@\\w++(?:\\((?:\"[^\"]*+\"|[^)\"])*+\\))?\\s*+(?<!@interface\\s))*([^;{]++)");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\n(.*?)}</pre>");
  private static final Pattern LINK =
      Pattern.compile("\\{@(?:code ([^}]*)|link(?:plain)?\\s+#?([^}\\s]*)(?:\\s+([^}]*))?)}");

  private ApiDocs() {}

  static Optional<String> of(String name, Catalogue catalogue) {
    Stream<String> packages =
        Stream.of(
                PACKAGES.stream().map(suffix -> "dev.lichen" + suffix),
                catalogue.slots().values().stream().map(slot -> slot.type().getPackageName()),
                catalogue.allParts().stream().map(part -> part.type().getPackageName()))
            .flatMap(some -> some);
    return Stream.concat(Stream.of(name), packages.distinct().map(home -> home + "." + name))
        .filter(any -> SourceVersion.isName(name))
        .flatMap(type -> describe(type).stream())
        .findFirst();
  }

  private static Optional<String> describe(String type) {
    String source =
        Bundled.find(ApiDocs.class, "/META-INF/lichen/" + type.replace('.', '/') + ".java")
            .orElse("");
    if (!source.contains("\npublic ")) {
      return Optional.empty();
    }
    boolean allPublic = Pattern.compile("(?m)^public @?interface").matcher(source).find();
    List<MatchResult> members = DOCUMENTED.matcher(source).results().toList();
    String methods =
        members.stream()
            .skip(1)
            .filter(member -> allPublic || member.group(2).startsWith("public "))
            .map(member -> "\n" + signature(member.group(2)) + "\n" + text(member.group(1), "    "))
            .collect(Collectors.joining());
    return Optional.of((type + "\n" + text(members.get(0).group(1), "") + methods).stripTrailing());
  }

  private static String signature(String declaration) {
    return declaration.replaceAll("^(public |default )+", "").replaceAll("\\s+", " ").strip();
  }

  private static String text(String comment, String indent) {
    String plain = comment.replaceAll("(?m)^\\s*\\* ?", "").replace("&#64;", "@");
    String examples =
        EXAMPLE
            .matcher(plain)
            .results()
            .map(example -> example.group(1).indent(indent.length() + 4))
            .collect(Collectors.joining());
    String prose =
        LINK.matcher(EXAMPLE.matcher(plain).replaceAll(""))
            .replaceAll(
                link ->
                    Matcher.quoteReplacement(
                        Stream.of(1, 3, 2)
                            .map(link::group)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow()
                            .replace('#', '.')));
    return Splitter.onPattern("<p>|(?=@param |@throws |@return )")
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(prose)
            .map(
                paragraph ->
                    Prose.wrap(
                        indent,
                        paragraph
                            .replaceFirst("^@param (\\S+)", "$1:")
                            .replaceFirst("^@(throws|return)", "It $1")
                            .replace("It return ", "It returns ")))
            .collect(Collectors.joining())
        + examples;
  }
}
