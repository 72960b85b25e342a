package dev.lichen.de;

import dev.lichen.internal.core.choice.Selector;
import dev.lichen.internal.core.choice.SuccessWeights;
import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;
import java.util.List;

@Part(name = "choice", help = "builds each mutant with one of several mutations")
final class MutationChoice implements Mutation {
  private final List<Mutation> mutations;
  private final Control selector;

  MutationChoice(
      Run run,
      List<Mutation> of,
      @Param(value = "success", help = Selector.BY) Selector.By by,
      @Param(value = "", min = 0, help = Selector.WEIGHTS) double[] weights,
      @Param(
              value = "50",
              min = 1,
              usual = {10, 500},
              help = SuccessWeights.MEMORY)
          int memory,
      @Param(
              value = "0.1",
              min = 0,
              max = 1,
              usual = {0.02, 0.5},
              help = SuccessWeights.EVEN)
          Control even) {
    this.mutations = of;
    this.selector = new Selector(run, of.size(), by, weights, memory, even).toldByTheRun();
  }

  @Override
  public void mutate(Donors donors, double f, double[] mutant) {
    mutations.get((int) selector.next(donors.member())).mutate(donors, f, mutant);
  }

  @Override
  public int donors() {
    return mutations.stream().mapToInt(Mutation::donors).max().orElseThrow();
  }

  @Override
  public boolean usesElite() {
    return mutations.stream().anyMatch(Mutation::usesElite);
  }
}
