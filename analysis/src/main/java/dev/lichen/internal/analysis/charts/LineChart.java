package dev.lichen.internal.analysis.charts;

import com.google.common.collect.Lists;
import dev.lichen.internal.analysis.charts.Drawing.Anchor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Curves with optional bands, each named at its end so that no legend has to be searched. */
public record LineChart(List<Curve> curves, Axis across, Axis up, Frame frame) {
  private static final double LABEL_HEIGHT = 15;
  private static final int MARKS = 3;
  private static final int MOST_IN_ONE = 8;
  private static final int OTHERS_IN_EACH = 5;

  /** A point of a curve, and the band round it. What is not finite leaves a gap. */
  public record Point(double x, double y, double low, double high) {}

  /** A named curve. */
  public record Curve(String name, SeriesStyle style, List<Point> points) {
    /** The part from an x on. */
    public Curve from(double x) {
      return new Curve(name, style, points.stream().filter(point -> point.x >= x).toList());
    }

    private List<Point> drawn() {
      return points.stream().filter(point -> Double.isFinite(point.y)).toList();
    }

    /** Returns the unbroken stretches of points that pass a test. */
    private List<List<Point>> stretches(Predicate<Point> known) {
      List<List<Point>> stretches = new ArrayList<>();
      int start = 0;
      for (int end = 0; end <= points.size(); end++) {
        if (end == points.size() || !known.test(points.get(end))) {
          if (end > start) {
            stretches.add(points.subList(start, end));
          }
          start = end + 1;
        }
      }
      return stretches;
    }
  }

  /** Many curves get several plots on the same axes, each with the first curve. */
  public static Drawing draw(String title, List<Curve> curves, Axis across, Axis up) {
    Frame frame =
        new Frame(Frame.leftMargin(up), 10, 380, curves.size() <= MOST_IN_ONE ? 260 : 200);
    return Drawing.grid(
        title,
        groups(curves).stream()
            .map(group -> new LineChart(group, across, up, frame).draw(title))
            .toList(),
        1);
  }

  /** A small plot under its title, for a grid that has one {@link #legend}. */
  public static Drawing panel(String title, List<Curve> curves, Axis across, Axis up) {
    Frame frame = new Frame(Math.max(72, Frame.leftMargin(up)), 28, 180, 124);
    Drawing drawing = new Drawing(title, frame.right() + 22, frame.bottom() + Frame.BOTTOM_MARGIN);
    double room = Math.min(frame.right(), Math.max(180, Drawing.widthOf(Stream.of(title))));
    drawing.heading(frame.right() - room / 2, 16, Anchor.MIDDLE, title);
    frame.drawBottom(drawing, across);
    frame.drawLeft(drawing, up);
    LineChart chart = new LineChart(curves, across, up, frame);
    curves.forEach(curve -> chart.drawCurve(drawing, curve));
    return drawing;
  }

  public static Drawing legend(Map<String, SeriesStyle> styles, double width) {
    List<Drawing> entries = new ArrayList<>();
    double each = 56 + Drawing.widthOf(styles.keySet().stream());
    styles.forEach(
        (name, style) -> {
          Drawing entry = new Drawing(name, each, 18);
          drawKey(entry, name, style, 10, 9);
          entries.add(entry);
        });
    return Drawing.grid("legend", entries, (int) Math.max(1, width / each));
  }

  private static List<List<Curve>> groups(List<Curve> curves) {
    if (curves.size() <= MOST_IN_ONE) {
      return List.of(curves);
    }
    List<Curve> others = curves.subList(1, curves.size());
    int plots = (others.size() - 1) / OTHERS_IN_EACH + 1;
    return Lists.partition(others, (others.size() - 1) / plots + 1).stream()
        .map(group -> Stream.concat(Stream.of(curves.get(0)), group.stream()).toList())
        .toList();
  }

  private Drawing draw(String title) {
    double width = frame.right() + 56 + Drawing.widthOf(curves.stream().map(Curve::name));
    Drawing drawing = new Drawing(title, width, frame.bottom() + Frame.BOTTOM_MARGIN);
    frame.drawBottom(drawing, across);
    frame.drawLeft(drawing, up);
    List<Curve> fromTop = curves.stream().sorted(Comparator.comparingDouble(this::endY)).toList();
    double[] labelY = spread(fromTop.stream().mapToDouble(this::endY).toArray());
    for (int i = 0; i < labelY.length; i++) {
      Curve curve = fromTop.get(i);
      double y = labelY[i];
      drawing.series(
          () -> {
            drawBand(drawing, curve);
            drawCurve(drawing, curve);
            drawLabel(drawing, curve, y);
          });
    }
    return drawing;
  }

  private void drawBand(Drawing drawing, Curve curve) {
    for (List<Point> stretch :
        curve.stretches(p -> Double.isFinite(p.low) && Double.isFinite(p.high))) {
      Deque<String> outline = new ArrayDeque<>();
      for (Point point : stretch) {
        outline.addFirst(place(point.x, point.low));
        outline.addLast(place(point.x, point.high));
      }
      drawing.fill("M" + String.join(" ", outline) + "z", curve.style().colour(), 0.13, Mark.NONE);
    }
  }

  private void drawCurve(Drawing drawing, Curve curve) {
    List<Point> points = curve.drawn();
    if (points.isEmpty()) {
      return;
    }
    for (List<Point> stretch : curve.stretches(point -> Double.isFinite(point.y))) {
      List<String> places = stretch.stream().map(point -> place(point.x, point.y)).toList();
      if (places.size() == 1) {
        drawing.dots(places.stream(), curve.style().colour(), 3);
      } else {
        curve.style().stroke(drawing, "M" + String.join(" ", places));
      }
    }
    drawMarks(drawing, curve, points);
  }

  /** Marks go where a curve moves, and differ between curves, so that those that coincide show. */
  private void drawMarks(Drawing drawing, Curve curve, List<Point> points) {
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
      curve.style().mark(drawing, frame.x(across, points.get(at).x), frame.y(up, points.get(at).y));
    }
  }

  private void drawLabel(Drawing drawing, Curve curve, double y) {
    double x = frame.right() + 22;
    if (!curve.drawn().isEmpty()) {
      drawing.line(frame.right() - 6, endY(curve), x - 3, y, curve.style().colour(), 0.5);
    }
    drawKey(drawing, curve.name(), curve.style(), x, y);
  }

  private static void drawKey(Drawing drawing, String name, SeriesStyle style, double x, double y) {
    style.stroke(drawing, "M" + Drawing.point(x, y) + "h22");
    style.mark(drawing, x + 11, y);
    drawing.text(x + 28, y, Anchor.START, name);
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
    return Drawing.point(frame.x(across, x), frame.y(up, y));
  }
}
