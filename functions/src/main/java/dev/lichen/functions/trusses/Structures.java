package dev.lichen.functions.trusses;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import dev.lichen.functions.trusses.Truss.Limit;
import dev.lichen.functions.trusses.Truss.Load;
import dev.lichen.functions.trusses.Truss.Material;
import dev.lichen.functions.trusses.Truss.Member;
import dev.lichen.functions.trusses.Truss.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The five structures. */
final class Structures {
  private static final int NODES_IN_A_LEVEL = 4;
  private static final int STOREYS = 4;

  private Structures() {}

  static Truss tenBars() {
    return new Truss(
        List.of(of(720, 360), of(720, 0), of(360, 360), of(360, 0), of(0, 360), of(0, 0)),
        List.of(5, 6),
        members("5-3; 3-1; 6-4; 4-2; 3-4; 1-2; 5-4; 6-3; 3-2; 4-1"),
        List.of(loads(of(0, -100), 2, 4)),
        aluminium(25),
        limits(2, 1, 4, 2),
        View.PLANE);
  }

  /** The members are inferred from published weights, so their numbering may not be the usual. */
  static Truss fifteenBars() {
    return new Truss(
        List.of(
            of(0, 0),
            of(10160, 0),
            of(2540, 0),
            of(2540, 3810),
            of(5080, 0),
            of(5080, 5080),
            of(7620, 0),
            of(7620, 3810)),
        List.of(1, 2),
        members("1-3; 3-5; 5-7; 7-2; 1-4; 4-5; 5-8; 8-2; 3-4; 7-8; 5-6; 3-6; 6-7; 4-6; 6-8"),
        List.of(loads(of(0, -35_000), 4, 6, 8)),
        new Material(Units.METRIC, 200_000, 7.8e-6, 120),
        limits(10, 3, 8, 2),
        View.PLANE);
  }

  /** The form with one load case, and one stress limit for all groups. */
  static Truss twentyFiveBars() {
    return new Truss(
        List.of(
            of(-37.5, 0, 200),
            of(37.5, 0, 200),
            of(-37.5, 37.5, 100),
            of(37.5, 37.5, 100),
            of(37.5, -37.5, 100),
            of(-37.5, -37.5, 100),
            of(-100, 100, 0),
            of(100, 100, 0),
            of(100, -100, 0),
            of(-100, -100, 0)),
        List.of(7, 8, 9, 10),
        members(
            "1-2; 1-4 2-3 1-5 2-6; 2-5 2-4 1-3 1-6; 3-6 4-5; 3-4 5-6; 3-10 6-7 4-9 5-8;"
                + " 3-8 4-7 6-9 5-10; 3-7 4-8 5-9 6-10"),
        List.of(
            List.of(
                new Load(1, of(1, -10, -10)),
                new Load(2, of(0, -10, -10)),
                new Load(3, of(0.5, 0, 0)),
                new Load(6, of(0.6, 0, 0)))),
        aluminium(40),
        limits(0.35, 1, 6, 3),
        View.from(23, 8));
  }

  /** The vertical load does point up. */
  static Truss fiftyTwoBars() {
    List<Vector> nodes = new ArrayList<>();
    for (int level = 0; level <= STOREYS; level++) {
      for (int column = 0; column < NODES_IN_A_LEVEL; column++) {
        nodes.add(of(2000.0 * column, 3000.0 * level));
      }
    }
    return new Truss(
        List.copyOf(nodes),
        List.of(1, 2, 3, 4),
        storeys("1-5 2-6 3-7 4-8; 2-5 1-6 3-6 2-7 4-7 3-8; 5-6 6-7 7-8"),
        List.of(loads(of(100_000, 200_000), 17, 18, 19, 20)),
        new Material(Units.METRIC, 207_000, 7.86e-6, 180),
        List.of(),
        View.PLANE);
  }

  static Truss seventyTwoBars() {
    List<Vector> nodes = new ArrayList<>();
    for (int level = 0; level <= STOREYS; level++) {
      double z = 60.0 * level;
      nodes.addAll(List.of(of(0, 0, z), of(120, 0, z), of(120, 120, z), of(0, 120, z)));
    }
    return new Truss(
        List.copyOf(nodes),
        List.of(1, 2, 3, 4),
        storeys("1-5 2-6 3-7 4-8; 2-5 1-6 2-7 3-6 3-8 4-7 1-8 4-5; 5-6 6-7 7-8 8-5; 5-7 6-8"),
        List.of(loads(of(5, 5, -5), 17), loads(of(0, 0, -5), 17, 18, 19, 20)),
        aluminium(25),
        limits(0.25, 17, 20, 2),
        View.from(14, 14));
  }

  private static Material aluminium(double stressLimit) {
    return new Material(Units.US, 10_000, 0.1, stressLimit);
  }

  private static Vector of(double... components) {
    return new Vector(List.copyOf(Doubles.asList(components)));
  }

  private static List<Load> loads(Vector force, int... nodes) {
    return IntStream.of(nodes).mapToObj(node -> new Load(node, force)).toList();
  }

  /** One limit on the first so many axes of a range of nodes. */
  private static List<Limit> limits(double displacement, int firstNode, int lastNode, int axes) {
    List<Limit> limits = new ArrayList<>();
    for (int node = firstNode; node <= lastNode; node++) {
      for (int axis = 0; axis < axes; axis++) {
        limits.add(new Limit(node, axis, displacement));
      }
    }
    return List.copyOf(limits);
  }

  /** Reads members such as 5-3, with semicolons between the groups. */
  private static List<Member> members(String groups) {
    List<Member> members = new ArrayList<>();
    int group = 0;
    for (String names : Splitter.on("; ").split(groups)) {
      for (String name : Splitter.on(' ').split(names)) {
        List<String> ends = Splitter.on('-').splitToList(name);
        members.add(
            new Member(Integer.parseInt(ends.get(0)), Integer.parseInt(ends.get(1)), group));
      }
      group++;
    }
    return List.copyOf(members);
  }

  /** Repeats the lowest storey upwards, each time with groups of its own. */
  private static List<Member> storeys(String groups) {
    List<Member> lowest = members(groups);
    int groupsInAStorey = lowest.get(lowest.size() - 1).group() + 1;
    List<Member> members = new ArrayList<>();
    for (int storey = 0; storey < STOREYS; storey++) {
      int up = NODES_IN_A_LEVEL * storey;
      for (Member member : lowest) {
        members.add(
            new Member(
                member.from() + up, member.to() + up, member.group() + groupsInAStorey * storey));
      }
    }
    return List.copyOf(members);
  }
}
