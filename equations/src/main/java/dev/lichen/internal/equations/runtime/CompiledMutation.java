package dev.lichen.internal.equations.runtime;

import dev.lichen.de.Donors;
import dev.lichen.de.Mutation;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Type;
import dev.lichen.internal.equations.check.Variable;
import org.jspecify.annotations.Nullable;

/** A text as DE's mutation. This is the only class that needs the DE family. */
public abstract class CompiledMutation extends CompiledText implements Mutation {
  protected @Nullable Donors donors;
  protected double weight;
  private final CheckedText text;
  private final double[] result;

  protected CompiledMutation(Setup setup) {
    super(setup);
    text = setup.text();
    result =
        text.variables().stream()
            .filter(
                variable ->
                    variable.name().equals(Variable.MUTANT) && variable.type() == Type.VECTOR)
            .map(variable -> values.vectors[variable.slot()])
            .findFirst()
            .orElseThrow();
  }

  @Override
  public final void mutate(Donors from, double f, double[] mutant) {
    donors = from;
    weight = f;
    runFor(from.member());
    boolean hasNan = false;
    for (int d = 0; d < mutant.length; d++) {
      mutant[d] = result[d];
      hasNan |= Double.isNaN(result[d]);
    }
    if (hasNan) {
      warnings.note(Warnings.Kind.COORDINATE, 0);
    }
  }

  @Override
  public final int donors() {
    return text.donors();
  }

  @Override
  public final boolean usesElite() {
    return text.uses("elite()");
  }
}
