package dev.lichen.functions.trusses;

import dev.lichen.internal.core.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A structure, its loads and its limits: everything but the areas. Nodes are counted from 1, as in
 * the literature, and groups and axes from 0. A support is fixed in every direction.
 *
 * @param limited the components of displacement that have a limit
 * @param view one in which no member passes close to a node other than its own
 */
record Truss(
    List<Vector> nodes,
    List<Integer> supports,
    List<Member> members,
    List<List<Load>> loadCases,
    Material material,
    List<Limit> limited,
    View view) {

  /** A place or a force, with two components in a plane truss and three in a space truss. */
  record Vector(List<Double> components) {
    double along(int axis) {
      return components.get(axis);
    }

    @Override
    public String toString() {
      return components.stream().map(Numbers::exact).collect(Collectors.joining(", ", "(", ")"));
    }
  }

  record Member(int from, int to, int group) {
    String name() {
      return from + "-" + to;
    }
  }

  record Load(int node, Vector force) {}

  record Material(Units units, double modulus, double density, double stressLimit) {}

  /** How far a node may move along an axis, either way. */
  record Limit(int node, int axis, double displacement) {}

  int axes() {
    return node(1).components().size();
  }

  int groups() {
    return members.stream().mapToInt(Member::group).max().orElseThrow() + 1;
  }

  Vector node(int number) {
    return nodes.get(number - 1);
  }

  /** How far a member runs along an axis. */
  double span(Member member, int axis) {
    return node(member.to()).along(axis) - node(member.from()).along(axis);
  }

  double length(Member member) {
    double squares = 0;
    for (int axis = 0; axis < axes(); axis++) {
      squares += span(member, axis) * span(member, axis);
    }
    return Math.sqrt(squares);
  }

  /** What a name ends with to tell the load case, counted from 0; nothing if there is only one. */
  String inCase(int loadCase) {
    return loadCases.size() == 1 ? "" : " in case " + (loadCase + 1);
  }

  static String axis(int axis) {
    return "xyz".substring(axis, axis + 1);
  }

  /** The name of the variable that holds a group's area. */
  static String variable(int group) {
    return "A" + (group + 1);
  }
}
