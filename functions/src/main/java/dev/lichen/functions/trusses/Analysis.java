package dev.lichen.functions.trusses;

import dev.lichen.functions.trusses.Truss.Limit;
import dev.lichen.functions.trusses.Truss.Load;
import dev.lichen.functions.trusses.Truss.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear static analysis of a truss by the stiffness method, for one design after another on
 * one thread. It allocates nothing once it is built.
 *
 * <p>Every result is NaN unless all areas are positive and finite. Stresses and displacements are
 * also NaN if the areas differ so much that the truss is a mechanism, as far as doubles tell.
 */
final class Analysis {
  private static final int FIXED = -1;

  /** A member, in terms of the displacements that are not fixed. */
  private static final class Bar {
    final int group;
    final double length;
    final int[] unknowns;
    // By how much each of those stretches it.
    final double[] cosines;

    Bar(int group, double length, int[] unknowns, double[] cosines) {
      this.group = group;
      this.length = length;
      this.unknowns = unknowns;
      this.cosines = cosines;
    }
  }

  /** What a unit of a group's area adds to one entry of the stiffness matrix. */
  private record Term(int place, int group, double stiffness) {}

  private final Truss truss;
  private final Bar[] bars;
  private final Term[] terms;
  private final ProfileMatrix stiffness;
  private final int[] limitedUnknowns;
  private final double[][] forces;
  private final double[][] displacements;

  Analysis(Truss truss) {
    this.truss = truss;
    int unknowns = truss.axes() * (truss.nodes().size() - truss.supports().size());
    int cases = truss.loadCases().size();
    bars = truss.members().stream().map(this::bar).toArray(Bar[]::new);
    stiffness = new ProfileMatrix(firstColumns(unknowns));
    terms = terms();
    limitedUnknowns =
        truss.limited().stream().mapToInt(limit -> unknown(limit.node(), limit.axis())).toArray();
    displacements = new double[cases][unknowns];
    forces = new double[cases][unknowns];
    for (int loadCase = 0; loadCase < cases; loadCase++) {
      for (Load load : truss.loadCases().get(loadCase)) {
        for (int axis = 0; axis < truss.axes(); axis++) {
          forces[loadCase][unknown(load.node(), axis)] += load.force().along(axis);
        }
      }
    }
  }

  /** Returns the analysis of one design. */
  static Analysis of(Truss truss, double[] areas) {
    Analysis analysis = new Analysis(truss);
    analysis.solve(areas);
    return analysis;
  }

  double weight(double[] areas) {
    double volume = 0;
    for (Bar bar : bars) {
      volume += areas[bar.group] * bar.length;
    }
    return arePhysical(areas) ? truss.material().density() * volume : Double.NaN;
  }

  /** Solves every load case. The stresses and ratios are then those of this design. */
  void solve(double[] areas) {
    stiffness.clear();
    for (Term term : terms) {
      stiffness.add(term.place(), areas[term.group()] * term.stiffness());
    }
    boolean stands = arePhysical(areas) && stiffness.factorise();
    for (int loadCase = 0; loadCase < forces.length; loadCase++) {
      double[] u = displacements[loadCase];
      if (stands) {
        System.arraycopy(forces[loadCase], 0, u, 0, u.length);
        stiffness.solve(u);
      } else {
        Arrays.fill(u, Double.NaN);
      }
    }
  }

  /** Positive in tension. */
  double stress(int loadCase, int member) {
    Bar bar = bars[member];
    double[] u = displacements[loadCase];
    double stretch = 0;
    for (int k = 0; k < bar.unknowns.length; k++) {
      stretch += bar.cosines[k] * u[bar.unknowns[k]];
    }
    return truss.material().modulus() * stretch / bar.length;
  }

  /** The size of a member's stress, as a share of the limit. */
  double stressRatio(int loadCase, int member) {
    return Math.abs(stress(loadCase, member)) / truss.material().stressLimit();
  }

  /** The size of one of the {@linkplain Truss#limited limited} components, likewise. */
  double displacementRatio(int loadCase, int index) {
    Limit limit = truss.limited().get(index);
    return Math.abs(displacements[loadCase][limitedUnknowns[index]]) / limit.displacement();
  }

  static boolean isPhysical(double area) {
    return area > 0 && area < Double.POSITIVE_INFINITY;
  }

  private static boolean arePhysical(double[] areas) {
    for (double area : areas) {
      if (!isPhysical(area)) {
        return false;
      }
    }
    return true;
  }

  /** Unknowns follow the nodes' order, which goes up the towers and so keeps the profile narrow. */
  private int unknown(int node, int axis) {
    if (truss.supports().contains(node)) {
      return FIXED;
    }
    int supportsBefore = (int) truss.supports().stream().filter(other -> other < node).count();
    return truss.axes() * (node - 1 - supportsBefore) + axis;
  }

  private Bar bar(Member member) {
    double length = truss.length(member);
    int[] unknowns = new int[2 * truss.axes()];
    double[] cosines = new double[unknowns.length];
    int count = 0;
    for (int node : new int[] {member.from(), member.to()}) {
      for (int axis = 0; axis < truss.axes(); axis++) {
        double cosine = truss.span(member, axis) / length;
        if (unknown(node, axis) != FIXED && cosine != 0) {
          unknowns[count] = unknown(node, axis);
          cosines[count++] = node == member.to() ? cosine : -cosine;
        }
      }
    }
    return new Bar(
        member.group(), length, Arrays.copyOf(unknowns, count), Arrays.copyOf(cosines, count));
  }

  private int[] firstColumns(int unknowns) {
    int[] first = IntStream.range(0, unknowns).toArray();
    for (Bar bar : bars) {
      for (int row : bar.unknowns) {
        for (int column : bar.unknowns) {
          first[row] = Math.min(first[row], column);
        }
      }
    }
    return first;
  }

  private Term[] terms() {
    List<Term> all = new ArrayList<>();
    for (Bar bar : bars) {
      double axial = truss.material().modulus() / bar.length;
      for (int i = 0; i < bar.unknowns.length; i++) {
        for (int j = 0; j < bar.unknowns.length; j++) {
          if (bar.unknowns[j] <= bar.unknowns[i]) {
            int place = stiffness.place(bar.unknowns[i], bar.unknowns[j]);
            all.add(new Term(place, bar.group, axial * bar.cosines[i] * bar.cosines[j]));
          }
        }
      }
    }
    return all.toArray(Term[]::new);
  }
}
