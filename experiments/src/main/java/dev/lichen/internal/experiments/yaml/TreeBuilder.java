package dev.lichen.internal.experiments.yaml;

import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.text.TextOrigin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from the parser's events, which lets it stop at a limit before any harm is done. */
final class TreeBuilder {
  private static final int DEEPEST = 20;

  private record Anchored(Node node, long values) {}

  private final String file;
  private final long mostValues;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private long values;
  private List<String> lines = List.of();

  TreeBuilder(String file, long mostValues) {
    this.file = file;
    this.mostValues = mostValues;
  }

  Node build(String text) {
    lines = text.lines().toList();
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    try {
      Iterator<Event> events = new Parse(settings).parseString(text).iterator();
      events.next();
      if (events.next().getEventId() == Event.ID.StreamEnd) {
        throw new InputException(file + " is empty");
      }
      Node root = node(events.next(), events, 0);
      events.next();
      Event after = events.next();
      if (after.getEventId() != Event.ID.StreamEnd) {
        throw new InputException(
            place(after.getStartMark()) + ": a second YAML document starts here; a file holds one");
      }
      return root;
    } catch (MarkedYamlEngineException e) {
      throw new InputException(
          place(e.getProblemMark())
              + ": this is not valid YAML: "
              + e.getProblem()
              + advice(e.getProblemMark()),
          e);
    } catch (YamlEngineException e) {
      throw new InputException(file + ": this is not valid YAML: " + e.getMessage(), e);
    }
  }

  private Node node(Event event, Iterator<Event> events, int depth) {
    String place = place(event.getStartMark());
    if (depth > DEEPEST) {
      throw new InputException(place + ": nested too deeply; the limit is " + DEEPEST + " levels");
    }
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAlias());
      if (target == null) {
        throw new InputException(
            place + ": the alias *" + alias.getAlias() + " refers to no finished anchor");
      }
      count(target.values(), place);
      return target.node();
    }
    long before = values;
    count(1, place);
    Node node =
        switch (event.getEventId()) {
          case SequenceStart -> Node.of(items(events, depth + 1), place);
          case MappingStart -> Node.of(entries(events, depth + 1), place);
          default ->
              Node.ofText(scalar((ScalarEvent) event, place), place, layoutOf((ScalarEvent) event));
        };
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor, new Anchored(node, values - before)));
    return node;
  }

  private String scalar(ScalarEvent event, String place) {
    boolean usersFile = mostValues < Integer.MAX_VALUE;
    if (usersFile && event.isPlain() && event.getValue().isEmpty()) {
      throw new InputException(
          place
              + ": a value is missing here. A key needs a colon, a blank and a value"
              + (advice(event.getStartMark()).isEmpty() ? "." : advice(event.getStartMark())));
    }
    return event.getValue();
  }

  private Node.Layout layoutOf(ScalarEvent event) {
    int first = event.getStartMark().orElseThrow().getLine();
    if (event.getScalarStyle() != ScalarStyle.LITERAL) {
      boolean spansLines = event.getEndMark().orElseThrow().getLine() > first;
      return new Node.Layout(
          Optional.empty(), spansLines && !event.getValue().strip().contains("\n"));
    }
    int column = 1 + indentOf(lines.stream().skip(first + 1)) - indentOf(event.getValue().lines());
    return new Node.Layout(Optional.of(new TextOrigin(file, first + 2, column)), false);
  }

  private static int indentOf(Stream<String> block) {
    return block
        .filter(line -> !line.isBlank())
        .findFirst()
        .map(line -> line.length() - line.stripLeading().length())
        .orElse(0);
  }

  /** For the mistakes that equations invite. */
  private String advice(Optional<Mark> mark) {
    String line =
        mark.map(Mark::getLine).filter(number -> number < lines.size()).map(lines::get).orElse("");
    if (line.matches(" *\t.*")) {
      return ". Indent with spaces, not with tabs.";
    } else if (line.matches(".*[{\\[].*\\w[(\\[].*") && !line.contains(" = ")) {
      return ". Put an expression in quotes where it stands inside { } or [ ].";
    }
    return line.matches(".*( = |\\w\\(|\\b(each|together):).*")
        ? ". Equations need a | after their name, as in 'mine: |', and no line may start left of their first."
        : "";
  }

  private List<Node> items(Iterator<Event> events, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.SequenceEnd;
        next = events.next()) {
      items.add(node(next, events, depth));
    }
    return items;
  }

  private Map<String, Node> entries(Iterator<Event> events, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.MappingEnd;
        next = events.next()) {
      Node key = node(next, events, depth);
      if (entries.put(key.text(), node(events.next(), events, depth).at(key.place())) != null) {
        throw key.complaint("the key '" + key.text() + "' is given twice");
      }
    }
    return entries;
  }

  private void count(long more, String place) {
    values += more;
    if (values > mostValues) {
      throw new InputException(
          place
              + ": too many values; the limit is "
              + Numbers.grouped(mostValues)
              + ", with aliases written out");
    }
  }

  private String place(Optional<Mark> mark) {
    return mark.map(at -> file + ", line " + (at.getLine() + 1)).orElse(file);
  }
}
