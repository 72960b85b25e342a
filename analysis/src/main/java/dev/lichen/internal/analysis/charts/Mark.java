package dev.lichen.internal.analysis.charts;

import java.util.List;

/** What a drawing is made of. A colour is written as #rrggbb, or is {@link #NONE}. */
sealed interface Mark {
  String NONE = "none";

  /**
   * A path, in SVG's commands M, L, h, v, c and z, of which M and L may be relative too.
   *
   * @param opacity of the fill, or of the dots that a path of no length leaves
   */
  record Shape(String path, String fill, double opacity, String stroke, double width, String dashes)
      implements Mark {
    boolean isDots() {
      return path.endsWith("h0");
    }
  }

  /** A line of text on a baseline, with a raised exponent after it. */
  record Words(
      double x,
      double y,
      Drawing.Anchor anchor,
      String text,
      String raised,
      String colour,
      Face face)
      implements Mark {}

  /** Marks that are moved together. On a page, pointing at a series dims the others. */
  record Group(double x, double y, boolean series, List<Mark> marks) implements Mark {}

  /** How words are set. */
  enum Face {
    PLAIN,
    BOLD,
    UPWARDS
  }
}
