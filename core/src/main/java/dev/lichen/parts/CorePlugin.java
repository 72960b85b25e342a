package dev.lichen.parts;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;

/** Registers the parts that suit every family. */
public final class CorePlugin implements Plugin {
  @Override
  public void register(Registry registry) {
    registry.parts(
        Repairs.Clamp.class,
        Repairs.Bounce.class,
        Repairs.Redraw.class,
        Repairs.Revert.class,
        Repairs.Reflect.class,
        Repairs.Midpoint.class,
        Repairs.Wrap.class);
    registry.parts(Initialisations.Uniform.class, Initialisations.LatinHypercube.class);
    registry.parts(
        ConstraintRules.Feasibility.class,
        ConstraintRules.Penalty.class,
        ConstraintRules.Epsilon.class);
    registry.parts(
        Oppositions.None.class,
        Oppositions.Box.class,
        Oppositions.Extent.class,
        Oppositions.Quasi.class);
    registry.parts(Crossovers.None.class, Crossovers.Adaptive.class);
    registry.parts(Resizings.None.class, Resizings.Linear.class);
    registry.parts(Restarts.None.class, Restarts.Stalled.class);
    registry.parts(
        Schedules.InTurn.class,
        Schedules.Staged.class,
        Schedules.BySuccess.class,
        Schedules.Relay.class,
        Portfolio.class);
    registry.parts(
        Partners.Uniform.class,
        Partners.Tournament.class,
        Partners.ByRank.class,
        Partners.Nearest.class,
        Partners.FitnessDistance.class);
    registry.parts(
        Acceptances.Better.class, Acceptances.NotWorse.class, Acceptances.Annealing.class);
    registry.parts(Wrappers.Sometimes.class, Wrappers.Choice.class, Wrappers.OrElse.class);
    registry.parts(NelderMead.class, CoordinateSearch.class, AxisSearch.class, Perturbation.class);
    registry.parts(
        TimedControls.Linear.class, TimedControls.Geometric.class, TimedControls.Staged.class);
    registry.parts(
        RandomControls.OneOf.class,
        RandomControls.Uniform.class,
        RandomControls.Normal.class,
        RandomControls.Cauchy.class,
        RandomControls.Levy.class,
        RandomControls.Chaotic.class);
    registry.parts(OwnValue.class, RunningMean.class, History.class, SuccessRate.class);
  }
}
