package dev.lichen.internal.core.engine;

import com.google.common.collect.ObjectArrays;
import dev.lichen.internal.core.markers.Standard;
import dev.lichen.slot.Acceptance;
import dev.lichen.slot.Control;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides whether trials are accepted, and tells the controls how they fared. */
final class TrialAcceptance {
  private final PointOrder order;
  private BoundControl[] controls = {};
  private @Nullable Acceptance acceptance;

  TrialAcceptance(PointOrder order) {
    this.order = order;
  }

  void acceptBy(Acceptance rule) {
    acceptance = rule instanceof Standard ? null : rule;
  }

  /**
   * Whether a part's own rule decides, which may read a trial's position and accept a worse one.
   */
  boolean hasOwnRule() {
    return acceptance != null;
  }

  Map<String, Double> takeMeans() {
    Map<String, Double> means = new LinkedHashMap<>();
    Arrays.stream(controls).forEach(control -> means.put(control.key, control.takeMean()));
    means.remove(""); // A selector's, which is no parameter.
    return Collections.unmodifiableMap(means);
  }

  boolean hasControls() {
    return controls.length > 0;
  }

  Control bind(BoundControl control) {
    controls = ObjectArrays.concat(controls, control);
    return control;
  }

  boolean accepts(Candidate member, Candidate trial, Candidate rival, boolean better) {
    if (controls.length > 0) {
      report(member, trial, rival, better);
    }
    return acceptance == null ? better : acceptance.accepts(trial, rival);
  }

  /** For a member that moves to its trial, better or not. */
  void moving(Candidate member, Candidate trial) {
    if (controls.length > 0) {
      report(member, trial, member, PointOrder.feasibleFirst(trial, member));
    }
  }

  private void report(Candidate member, Candidate trial, Candidate rival, boolean better) {
    double gain =
        better ? gap(rival, trial) : order.isBetter(rival, trial) ? -gap(trial, rival) : 0;
    for (BoundControl control : controls) {
      control.report(member, gain);
    }
  }

  /** A gain over an infinite or NaN value counts as the largest there is. */
  private static double gap(Candidate worse, Candidate better) {
    double gap =
        Math.abs(
            worse.violation > better.violation
                ? worse.violation - better.violation
                : worse.value - better.value);
    return Double.isFinite(gap) ? Math.max(gap, Double.MIN_VALUE) : Double.MAX_VALUE;
  }
}
