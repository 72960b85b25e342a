package dev.lichen.functions.trusses;

import dev.lichen.functions.trusses.Truss.Limit;
import dev.lichen.functions.trusses.Truss.Member;
import dev.lichen.problem.Constraints;
import dev.lichen.problem.Objective;
import java.util.ArrayList;
import java.util.List;

/** The weight of a design, and for each load case its stresses and then its displacements. */
final class TrussObjective implements Objective {
  private final Truss truss;
  private final Analysis analysis;

  TrussObjective(Truss truss) {
    this.truss = truss;
    this.analysis = new Analysis(truss);
  }

  /** In the order of {@link #constraints}. */
  static List<String> constraintNames(Truss truss) {
    List<String> names = new ArrayList<>();
    for (int loadCase = 0; loadCase < truss.loadCases().size(); loadCase++) {
      String ending = truss.inCase(loadCase);
      for (Member member : truss.members()) {
        names.add("stress " + member.name() + ending);
      }
      for (Limit limit : truss.limited()) {
        names.add("displacement " + limit.node() + " " + Truss.axis(limit.axis()) + ending);
      }
    }
    return names;
  }

  @Override
  public double value(double[] areas) {
    return analysis.weight(areas);
  }

  @Override
  public void constraints(double[] areas, Constraints.Collector into) {
    analysis.solve(areas);
    for (int loadCase = 0; loadCase < truss.loadCases().size(); loadCase++) {
      for (int member = 0; member < truss.members().size(); member++) {
        into.inequality(analysis.stressRatio(loadCase, member) - 1);
      }
      for (int limit = 0; limit < truss.limited().size(); limit++) {
        into.inequality(analysis.displacementRatio(loadCase, limit) - 1);
      }
    }
  }
}
