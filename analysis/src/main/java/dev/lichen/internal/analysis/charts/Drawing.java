package dev.lichen.internal.analysis.charts;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A figure, in pixels from its top left corner, that can be written as SVG and as PDF. */
public final class Drawing {
  static final String INK = "#222222";
  static final String MUTED = "#666666";
  static final String GRID = "#e4e4e4";
  static final String PAPER = "#ffffff";
  static final double FONT_SIZE = 12;

  final String title;
  final double width;
  final double height;
  final List<Mark> marks = new ArrayList<>();

  /** The end of a text that lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  Drawing(String title, double width, double height) {
    this.title = title;
    this.width = width;
    this.height = height;
  }

  /** Sets drawings in rows of so many. */
  public static Drawing grid(String title, List<Drawing> parts, int columns) {
    double cell = parts.stream().mapToDouble(part -> part.width).max().orElseThrow();
    List<Mark> placed = new ArrayList<>();
    double y = 0;
    for (List<Drawing> row : Lists.partition(parts, columns)) {
      for (int i = 0; i < row.size(); i++) {
        placed.add(new Mark.Group(i * cell, y, false, row.get(i).marks));
      }
      y += row.stream().mapToDouble(part -> part.height).max().orElseThrow();
    }
    Drawing whole = new Drawing(title, cell * Math.min(columns, parts.size()), y);
    whole.marks.addAll(placed);
    return whole;
  }

  public String svg() {
    return new SvgWriter().write(this);
  }

  public byte[] pdf() {
    return PdfWriter.write(this);
  }

  /**
   * Returns enough room for the longest of some texts, even in a wide font that stands in for
   * Helvetica.
   */
  static double widthOf(Stream<String> texts) {
    return texts
            .mapToDouble(text -> text.codePoints().mapToDouble(Drawing::ems).sum())
            .max()
            .orElse(0)
        * FONT_SIZE;
  }

  private static double ems(int character) {
    if (character > 0x2e80 || "mwMW%@+=<>#&~".indexOf(character) >= 0) {
      return 1;
    }
    return "ijlt.,-() ".indexOf(character) >= 0
        ? 0.39
        : Character.isUpperCase(character) ? 0.76 : 0.63;
  }

  static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  static String rectangle(double x, double y, double across, double down) {
    return "M"
        + point(x, y)
        + "h"
        + number(across)
        + "v"
        + number(down)
        + "h"
        + number(-across)
        + "z";
  }

  void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
    stroke("M" + point(x1, y1) + "L" + point(x2, y2), colour, thickness, Mark.NONE);
  }

  void stroke(String path, String colour, double thickness, String dashes) {
    marks.add(new Mark.Shape(path, Mark.NONE, 1, colour, thickness, dashes));
  }

  void fill(String path, String colour, double opacity, String edge) {
    marks.add(new Mark.Shape(path, colour, opacity, edge, 1.1, Mark.NONE));
  }

  void dots(Stream<String> places, String colour, double size) {
    marks.add(
        new Mark.Shape(
            places.collect(Collectors.joining("h0M", "M", "h0")),
            Mark.NONE,
            0.7,
            colour,
            size,
            Mark.NONE));
  }

  /** Writes a line of text whose middle is at height y. */
  void text(double x, double y, Anchor anchor, String text) {
    text(x, y, anchor, text, INK, Mark.Face.PLAIN);
  }

  void text(double x, double y, Anchor anchor, String text, String colour, Mark.Face face) {
    double drop = FONT_SIZE / 3;
    boolean upwards = face == Mark.Face.UPWARDS;
    marks.add(
        new Mark.Words(
            upwards ? x + drop : x, upwards ? y : y + drop, anchor, text, "", colour, face));
  }

  void heading(double x, double y, Anchor anchor, String text) {
    text(x, y, anchor, text, INK, Mark.Face.BOLD);
  }

  void aside(double x, double y, Anchor anchor, String text) {
    text(x, y, anchor, text, MUTED, Mark.Face.PLAIN);
  }

  /** Writes a line of text with a raised exponent after it. */
  void power(double x, double y, Anchor anchor, String text, String raised) {
    marks.add(new Mark.Words(x, y + FONT_SIZE / 3, anchor, text, raised, INK, Mark.Face.PLAIN));
  }

  /** Makes one series of what is drawn meanwhile. */
  void series(Runnable content) {
    int first = marks.size();
    content.run();
    List<Mark> added = marks.subList(first, marks.size());
    Mark group = new Mark.Group(0, 0, true, List.copyOf(added));
    added.clear();
    marks.add(group);
  }
}
