package dev.lichen.internal.experiments.yaml;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.core.text.TextOrigin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Text, a list or a mapping, with the place that a complaint about it should name. */
public final class Node {
  private final String place;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> entries;
  private final Layout layout;

  /**
   * How a file had a text.
   *
   * @param block where its lines are, if it kept them
   * @param isFolded whether YAML joined its lines into one
   */
  record Layout(Optional<TextOrigin> block, boolean isFolded) {
    static final Layout PLAIN = new Layout(Optional.empty(), false);
  }

  private Node(
      String place,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> entries,
      Layout layout) {
    this.place = place;
    this.text = text;
    this.items = items;
    this.entries = entries;
    this.layout = layout;
  }

  /**
   * Wraps maps, collections, nodes and, as text, anything else.
   *
   * @param place such as a file and line, or an option; empty if there is nothing to point at
   */
  public static Node of(Object value, String place) {
    if (value instanceof Node node) {
      return node;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.forEach((key, entry) -> entries.put(key.toString(), of(entry, place)));
      return new Node(place, null, null, entries, Layout.PLAIN);
    }
    if (value instanceof Collection<?> list) {
      return new Node(
          place, null, list.stream().map(item -> of(item, place)).toList(), null, Layout.PLAIN);
    }
    return new Node(
        place,
        value instanceof Double real ? Numbers.exact(real) : value.toString(),
        null,
        null,
        Layout.PLAIN);
  }

  static Node ofText(String text, String place, Layout layout) {
    return new Node(place, text, null, null, layout);
  }

  public String place() {
    return place;
  }

  public boolean isText() {
    return text != null;
  }

  public boolean isMapping() {
    return entries != null;
  }

  public String text() {
    if (text == null) {
      throw complaint("expected one value here, not a " + (isMapping() ? "mapping" : "list"));
    }
    return text;
  }

  /** Where the lines of this text are. It refuses anything that has lost its lines. */
  public TextOrigin originOfLines(String name) {
    if (text == null || layout.isFolded()) {
      throw complaint(
          "write '%s: |', and then the text's lines, indented under it".formatted(name));
    }
    return layout.block().orElse(TextOrigin.of(place.isEmpty() ? name : place + ": " + name));
  }

  /** The items of a list. Anything else counts as a list of one. */
  public List<Node> items() {
    return items == null ? List.of(this) : items;
  }

  /** The items under a key; none if the key is absent. */
  public List<Node> items(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  public List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  public Map<String, Node> entries() {
    if (entries == null) {
      throw complaint(
          "expected key: value pairs here, not " + (isText() ? "'" + text + "'" : "a list"));
    }
    return Collections.unmodifiableMap(entries);
  }

  /** Refuses any other key, and returns this node. */
  public Node allowing(List<String> keys) {
    for (String key : entries().keySet()) {
      get(key).placing(() -> Choices.oneOf("key", key, keys));
    }
    return this;
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Node get(String key) {
    return find(key).orElseThrow(() -> complaint("the key '" + key + "' is missing"));
  }

  public Optional<Long> whole(String key, long min, long max) {
    return find(key).map(node -> node.read(value -> Numbers.whole(key, value, min, max)));
  }

  public Optional<Double> real(String key) {
    return find(key).map(node -> node.read(value -> Numbers.real(key, value)));
  }

  /**
   * Reads each item under a key; none if the key is absent. A repeated or empty list is refused.
   */
  public <T> List<T> each(String key, Function<String, T> reader) {
    List<T> values = items(key).stream().map(item -> item.read(reader)).toList();
    if (find(key).isPresent() && (values.isEmpty() || Set.copyOf(values).size() < values.size())) {
      throw get(key).complaint(key + (values.isEmpty() ? " is empty" : " has a value twice"));
    }
    return values;
  }

  /** Converts the text, and adds this node's place to any complaint. */
  public <T> T read(Function<String, T> reader) {
    String value = text();
    return placing(() -> reader.apply(value));
  }

  /** Takes a step, and adds this node's place to any complaint. */
  public <T> T placing(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw place.isEmpty() ? e : e.at(place);
    }
  }

  public InputException complaint(String message) {
    return new InputException(place.isEmpty() ? message : place + ": " + message);
  }

  /** This mapping with a key set to a node, or to anything else that {@link #of} wraps. */
  public Node with(String key, Object value) {
    return with(of(Map.of(key, value), ""));
  }

  /** This mapping with the keys of another set. */
  public Node with(Node overrides) {
    Map<String, Node> changed = new LinkedHashMap<>(entries());
    changed.putAll(overrides.entries());
    return of(changed, place);
  }

  Node at(String newPlace) {
    return new Node(newPlace, text, items, entries, layout);
  }

  /** Strings, lists and maps again. */
  Object plain() {
    if (entries != null) {
      return new LinkedHashMap<>(Maps.transformValues(entries, Node::plain));
    }
    return text != null
        ? text
        : items().stream().map(Node::plain).collect(Collectors.toCollection(ArrayList::new));
  }
}
