package dev.lichen.functions.trusses;

import static dev.lichen.functions.Fixtures.numbers;
import static dev.lichen.functions.Fixtures.problem;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lichen.functions.trusses.Truss.Member;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class TrussDrawingTest {
  /** Without four of its members, truss-10 can be solved by statics. */
  private static final double[] DETERMINATE = {4, 1e-9, 1, 1, 1e-9, 1e-9, 1, 1, 1, 1e-9};

  /** The titles: the document's first, then those of the members and of the legend. */
  private static List<Element> titles(String name, double[] areas) throws Exception {
    String svg = problem(name).draw(areas).orElseThrow();
    assertThat(svg).doesNotContain("href", "url(").doesNotContainPattern("='[^'>]*(NaN|Infinity)");
    NodeList titles =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("title");
    return IntStream.range(0, titles.getLength()).mapToObj(i -> (Element) titles.item(i)).toList();
  }

  private static String attribute(List<Element> titles, String start, String name) {
    Element title =
        titles.stream().filter(t -> t.getTextContent().startsWith(start)).findFirst().orElseThrow();
    return ((Element) title.getParentNode()).getAttribute(name);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/oracle/trusses.csv", numLinesToSkip = 1)
  void statesTheWeightAndWhetherItKeepsItsLimits(
      String name, String x, double weight, double stress, double displacement) throws Exception {
    String headline = titles(name, numbers(x)).get(0).getTextContent();
    String unit = name.equals("truss-15") || name.equals("truss-52") ? "kg" : "lb";
    assertThat(headline)
        .startsWith(name + ": ")
        .endsWith(
            unit
                + (stress <= 1 && displacement <= 1
                    ? ", within the truss's own limits"
                    : ", beyond the truss's limits"));
    assertThat(Double.parseDouble(headline.split(" ", -1)[1]))
        .isCloseTo(weight, within(1e-6 * weight));
  }

  @Test
  void aMemberShowsItsSenseAndItsArea() throws Exception {
    List<Element> titles = titles("truss-10", DETERMINATE);
    for (String name : List.of("stroke", "stroke-dasharray")) {
      assertThat(attribute(titles, "5-3:", name))
          .isEqualTo(attribute(titles, "tension", name))
          .isNotEqualTo(attribute(titles, "6-4:", name));
      assertThat(attribute(titles, "6-4:", name)).isEqualTo(attribute(titles, "compression", name));
    }
    assertThat(Double.parseDouble(attribute(titles, "5-3:", "stroke-width")))
        .isEqualTo(2 * Double.parseDouble(attribute(titles, "6-4:", "stroke-width")));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aDesignThatCannotBeAnalysedIsStillDrawn(double area) throws Exception {
    double[] areas = DETERMINATE.clone();
    areas[0] = area;
    assertThat(titles("truss-10", areas).get(0).getTextContent())
        .isEqualTo("truss-10: no weight, beyond the truss's limits");
  }

  @Test
  void aLimitThatIsBarelyBrokenDoesNotReadAsMet() {
    assertThat(new Caption(Structures.fiftyTwoBars(), 1, 1 + 1e-12, 0).limits())
        .isEqualTo("The largest stress is 100.1% of its limit.");
  }

  static Stream<Truss> structures() {
    return Stream.of(
        Structures.tenBars(),
        Structures.fifteenBars(),
        Structures.twentyFiveBars(),
        Structures.fiftyTwoBars(),
        Structures.seventyTwoBars());
  }

  /** A member that hid another along its length would pass over one of its nodes. */
  @ParameterizedTest(name = "structure {index}")
  @MethodSource("structures")
  void noMemberPassesOverAnotherNode(Truss truss) {
    Layout layout = Layout.of(truss);
    for (Member member : truss.members()) {
      Spot span = layout.node(member.to()).minus(layout.node(member.from()));
      for (int node = 1; node <= truss.nodes().size(); node++) {
        if (node != member.from() && node != member.to()) {
          Spot offset = layout.node(node).minus(layout.node(member.from()));
          double share = Math.max(0, Math.min(1, offset.dot(span) / span.dot(span)));
          Spot gap = offset.minus(span.times(share));
          assertThat(Math.sqrt(gap.dot(gap)))
              .as("node %s from %s", node, member.name())
              .isGreaterThan(2 * Svg.NODE_RADIUS);
        }
      }
    }
  }

  @Test
  void theTableHasARowForEachMemberAndAStressForEachCase() {
    List<List<String>> ten =
        requireNonNull(problem("truss-10").explain(DETERMINATE).get("members"));
    assertThat(ten).hasSize(11);
    assertThat(ten.get(0))
        .containsExactly("from", "to", "group", "area (in^2)", "length (in)", "stress (ksi)");
    assertThat(ten.get(1)).startsWith("5", "3", "A1", "4", "360");
    assertThat(Double.parseDouble(ten.get(1).get(5))).isCloseTo(200 / 4.0, within(1e-5));
    assertThat(Double.parseDouble(ten.get(4).get(5))).isCloseTo(-100, within(1e-5));

    double[] ones = numbers("1 ".repeat(16));
    List<List<String>> tower = requireNonNull(problem("truss-72").explain(ones).get("members"));
    assertThat(tower).hasSize(73);
    assertThat(tower.get(0)).endsWith("stress in case 1 (ksi)", "stress in case 2 (ksi)");
    assertThat(tower.get(72)).startsWith("18", "20", "A16");
  }
}
