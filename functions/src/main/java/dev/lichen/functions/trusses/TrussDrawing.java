package dev.lichen.functions.trusses;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.lichen.functions.trusses.Truss.Load;
import dev.lichen.functions.trusses.Truss.Member;
import dev.lichen.functions.trusses.Truss.Vector;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a design: a caption, a panel for each load case, and a legend. */
final class TrussDrawing {
  private static final double THICKEST = 10;
  private static final double THINNEST = 0.6;
  private static final double ARROW = 44;
  private static final double EDGE = 24;
  private static final double BESIDE_PANEL = 110;
  private static final double ABOVE_PANEL = 140;
  private static final double BELOW_PANEL = 116;
  private static final double LEGEND_WIDTH = 800;
  private static final double LEGEND_HEIGHT = 80;
  private static final double LEGEND_COLUMN = 164;
  private static final double SAMPLE = 31;

  private final Truss truss;
  private final double[] areas;
  private final Units units;
  private final Analysis analysis;
  private final Layout layout;
  private final DoubleSummaryStatistics sizes;
  private final Set<Sense> senses = EnumSet.of(Sense.TENSION, Sense.COMPRESSION);
  private final Svg svg = new Svg();

  private TrussDrawing(Truss truss, double[] areas) {
    this.truss = truss;
    this.areas = areas;
    units = truss.material().units();
    analysis = Analysis.of(truss, areas);
    layout = Layout.of(truss);
    sizes = DoubleStream.of(areas).filter(Analysis::isPhysical).summaryStatistics();
  }

  static String of(String name, Truss truss, double[] areas) {
    return new TrussDrawing(truss, areas).document(name);
  }

  private String document(String name) {
    Caption caption = Caption.of(truss, analysis, areas);
    svg.text(new Spot(EDGE, 28), "start", 20, caption.headline(name));
    svg.text(new Spot(EDGE, 54), "start", 13, caption.limits());
    int cases = truss.loadCases().size();
    double width = Math.max(LEGEND_WIDTH, cases * (layout.width() + 2 * BESIDE_PANEL));
    for (int loadCase : IntStream.range(0, cases).toArray()) {
      double middle = width * (loadCase + 0.5) / cases;
      svg.at(new Spot(middle - layout.width() / 2, ABOVE_PANEL), () -> panel(loadCase));
    }
    double legend = ABOVE_PANEL + layout.height() + BELOW_PANEL;
    svg.at(new Spot(EDGE, legend), this::legend);
    svg.at(new Spot(width - 70, legend + 36), this::axes);
    return svg.document(caption.headline(name), width, legend + LEGEND_HEIGHT);
  }

  private void panel(int loadCase) {
    truss.supports().forEach(node -> svg.support(layout.node(node)));
    IntStream.range(0, truss.members().size())
        .boxed()
        .sorted(Comparator.comparingDouble(this::depth).reversed())
        .forEach(member -> member(loadCase, member));
    truss.loadCases().get(loadCase).forEach(this::load);
    for (int node = 1; node <= truss.nodes().size(); node++) {
      svg.node(layout.node(node), node);
    }
    svg.text(new Spot(layout.width() / 2, layout.height() + 74), "middle", 13, loads(loadCase));
  }

  /** Stated below the panel, since beside the arrows they would lie over members. */
  private String loads(int loadCase) {
    Map<Vector, List<String>> nodes =
        truss.loadCases().get(loadCase).stream()
            .collect(
                groupingBy(
                    Load::force,
                    LinkedHashMap::new,
                    mapping(load -> String.valueOf(load.node()), toList())));
    return nodes.entrySet().stream()
        .map(at -> at.getKey() + " " + units.force() + " at " + String.join(", ", at.getValue()))
        .collect(joining("; ", "Loads" + truss.inCase(loadCase) + ": ", ""));
  }

  private double depth(int index) {
    Member member = truss.members().get(index);
    return truss.view().depth(truss.node(member.from()))
        + truss.view().depth(truss.node(member.to()));
  }

  private void member(int loadCase, int index) {
    Member member = truss.members().get(index);
    Spot from = layout.node(member.from());
    Spot to = layout.node(member.to());
    double area = areas[member.group()];
    Sense sense = Sense.of(analysis, loadCase, index);
    senses.add(sense);
    // A white edge shows which of two members is in front. It stops short of where they join.
    Spot inset = to.minus(from).times(0.2);
    svg.line(from.plus(inset), to.minus(inset), "white", thickness(area) + 2);
    String tip =
        "%s: %s = %s, stress %s %s"
            .formatted(
                member.name(),
                Truss.variable(member.group()),
                area(area),
                Caption.rounded(analysis.stress(loadCase, index), 4),
                units.stress());
    svg.member(from, to, sense, thickness(area), tip);
  }

  /** As the diameter of a round bar, so that areas 300 times apart can both be seen. */
  private double thickness(double area) {
    return Analysis.isPhysical(area)
        ? Math.max(THINNEST, THICKEST * Math.sqrt(area / sizes.getMax()))
        : THINNEST;
  }

  /** The arrow pushes or pulls, whichever puts it outside the truss. */
  private void load(Load load) {
    Spot node = layout.node(load.node());
    Spot along = truss.view().project(load.force()).withLength(1);
    boolean pulls = along.dot(node.minus(layout.centre())) > 0;
    Spot outwards = pulls ? along : along.times(-1);
    Spot near = node.plus(outwards.times(Svg.NODE_RADIUS + 1));
    Spot far = near.plus(outwards.times(ARROW));
    svg.arrow(pulls ? near : far, pulls ? far : near, 2);
  }

  private void legend() {
    Spot place = new Spot(0, 0);
    for (Sense sense : senses) {
      svg.member(place, place.plus(SAMPLE, 0), sense, 5, sense.label);
      place = label(place, sense.label);
    }
    place = new Spot(0, 28);
    svg.support(place.plus(SAMPLE / 2, -13));
    place = label(place, "pinned support");
    svg.arrow(place, place.plus(SAMPLE, 0), 2);
    label(place, "load, not to scale");
    if (sizes.getCount() > 0) {
      thicknesses(new Spot(0, 56));
    }
  }

  private void thicknesses(Spot start) {
    Spot place = start;
    for (double area : DoubleStream.of(sizes.getMin(), sizes.getMax()).distinct().toArray()) {
      svg.line(place, place.plus(SAMPLE, 0), Svg.INK, thickness(area));
      place = label(place, area(area));
    }
    svg.text(place, "start", 13, "Thickness goes with the square root of area.");
  }

  /** Names a sample in the legend, and returns the place of the next. */
  private Spot label(Spot sample, String words) {
    svg.text(sample.plus(SAMPLE + 7, 0), "start", 13, words);
    return sample.plus(LEGEND_COLUMN, 0);
  }

  private void axes() {
    List<Spot> axes = truss.view().axes();
    for (int axis = 0; axis < axes.size(); axis++) {
      Spot tip = axes.get(axis).withLength(34);
      svg.arrow(new Spot(0, 0), tip, 1);
      svg.text(tip.withLength(43), "middle", 12, Truss.axis(axis));
    }
  }

  private String area(double area) {
    return Caption.rounded(area, 7) + " " + units.length() + "²";
  }
}
