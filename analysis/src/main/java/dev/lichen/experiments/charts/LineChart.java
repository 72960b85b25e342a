package dev.lichen.experiments.charts;

import dev.lichen.experiments.charts.Svg.Anchor;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Curves with optional bands, each named at its end so that no legend has to be searched. */
public final class LineChart {
  private static final double LABEL_HEIGHT = 15;
  private static final int MARKS = 3;

  private final List<Curve> curves;
  private final Axis across;
  private final Axis up;
  private final Frame frame;

  /** A point of a curve, and the band round it. What is NaN is not drawn. */
  public record Point(double x, double y, double low, double high) {}

  /** A named curve. */
  public record Curve(String name, Pen pen, List<Point> points) {
    private List<Point> drawn() {
      return points.stream().filter(point -> !Double.isNaN(point.y)).toList();
    }
  }

  private LineChart(List<Curve> curves, Axis across, Axis up) {
    this.curves = curves;
    this.across = across;
    this.up = up;
    this.frame = new Frame(Frame.leftMargin(up), 10, 400, Math.max(260, curves.size() * 18));
  }

  public static String draw(String title, List<Curve> curves, Axis across, Axis up) {
    return new LineChart(curves, across, up).draw(title);
  }

  private String draw(String title) {
    double width = frame.right() + 56 + Svg.widthOf(curves.stream().map(Curve::name));
    Svg svg = new Svg(title, width, frame.bottom() + Frame.BOTTOM_MARGIN);
    frame.drawBottom(svg, across);
    frame.drawLeft(svg, up);
    List<Curve> fromTop = curves.stream().sorted(Comparator.comparingDouble(this::endY)).toList();
    double[] labelY = spread(fromTop.stream().mapToDouble(this::endY).toArray());
    for (int i = 0; i < labelY.length; i++) {
      svg.open("g", "class", "series");
      drawBand(svg, fromTop.get(i));
      drawCurve(svg, fromTop.get(i));
      drawLabel(svg, fromTop.get(i), labelY[i]);
      svg.close("g");
    }
    return svg.finish();
  }

  private void drawBand(Svg svg, Curve curve) {
    Deque<String> outline = new ArrayDeque<>();
    for (Point point : curve.points()) {
      if (!Double.isNaN(point.low) && !Double.isNaN(point.high)) {
        outline.addFirst(place(point.x, point.low));
        outline.addLast(place(point.x, point.high));
      }
    }
    if (!outline.isEmpty()) {
      svg.element(
          "path",
          "class",
          "band",
          "d",
          "M" + String.join(" ", outline) + "z",
          "fill",
          curve.pen().colour(),
          "fill-opacity",
          curves.size() > 8 ? "0.07" : "0.14");
    }
  }

  private void drawCurve(Svg svg, Curve curve) {
    List<Point> points = curve.drawn();
    if (points.isEmpty()) {
      return;
    }
    List<String> places = points.stream().map(point -> place(point.x, point.y)).toList();
    curve.pen().stroke(svg, "M" + String.join(" ", places));
    drawMarks(svg, curve, points);
  }

  /** Marks go where a curve moves, and differ between curves, so that those that coincide show. */
  private void drawMarks(Svg svg, Curve curve, List<Point> points) {
    double[] travelled = new double[points.size()];
    for (int i = 1; i < travelled.length; i++) {
      double climb = Math.abs(up.share(points.get(i).y) - up.share(points.get(i - 1).y));
      travelled[i] = travelled[i - 1] + climb + 0.2 / travelled.length;
    }
    double offset = (curves.indexOf(curve) + 0.5) / curves.size();
    int at = 0;
    for (int mark = 0; mark < MARKS; mark++) {
      while (travelled[at] < (mark + offset) / MARKS * travelled[travelled.length - 1]) {
        at++;
      }
      curve.pen().mark(svg, frame.x(across, points.get(at).x), frame.y(up, points.get(at).y));
    }
  }

  private void drawLabel(Svg svg, Curve curve, double y) {
    double x = frame.right() + 22;
    if (!curve.drawn().isEmpty()) {
      svg.line(frame.right() - 6, endY(curve), x - 3, y, curve.pen().colour(), 0.5);
    }
    curve.pen().stroke(svg, "M" + Svg.point(x, y) + "h22");
    curve.pen().mark(svg, x + 11, y);
    svg.text(x + 28, y, Anchor.START, curve.name());
  }

  /** Moves ascending heights apart until labels at them neither touch nor leave the frame. */
  private double[] spread(double[] wanted) {
    double[] y = wanted.clone();
    for (int i = 1; i < y.length; i++) {
      y[i] = Math.max(y[i], y[i - 1] + LABEL_HEIGHT);
    }
    double limit = frame.bottom() - 4;
    for (int i = y.length - 1; i >= 0; i--) {
      y[i] = Math.min(y[i], limit);
      limit = y[i] - LABEL_HEIGHT;
    }
    return y;
  }

  private double endY(Curve curve) {
    List<Point> points = curve.drawn();
    return points.isEmpty() ? frame.top() : frame.y(up, points.get(points.size() - 1).y);
  }

  private String place(double x, double y) {
    return Svg.point(frame.x(across, x), frame.y(up, y));
  }
}
