package dev.lichen.internal.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.Toys;
import dev.lichen.math.Rng;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import dev.lichen.run.Population;
import dev.lichen.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PopulationTest {
  private static final Problem STEPS =
      Problem.of(x -> x[0] > 9 ? Double.NaN : Math.floor(x[0]), Bounds.cube(1, 0, 10));

  private static List<Member> members(Run run) {
    return IntStream.range(0, run.population().size()).mapToObj(run.population()::get).toList();
  }

  @Property(seed = "1", tries = 30)
  void ranksAgreeWithAFullSortAfterAnyChanges(@ForAll long seed) {
    Rng random = new Rng(seed);
    Toys.inside(
        STEPS,
        20,
        run -> {
          Population population = run.population();
          for (int step = 0; step < 300; step++) {
            Member member = population.get(random.below(population.size()));
            double[] trial = {random.uniform(0, 10)};
            switch (random.below(20)) {
              case 0 -> population.sort();
              case 1 -> population.shrinkTo(population.size() - 1);
              case 2, 3, 4, 5, 6, 7 -> run.move(member, trial);
              case 8, 9, 10 -> run.challengeOrTie(member, trial);
              case 11, 12 -> run.copy(population.randomOther(member), member);
              default -> run.challenge(member, trial);
            }
            int rank = random.below(Math.min(1 + step / 30, population.size()));
            List<Member> sorted =
                members(run).stream().sorted(Comparator.comparingDouble(Member::value)).toList();
            assertThat(population.ranked(rank)).isSameAs(sorted.get(rank));
          }
        });
  }

  @Test
  void stateFollowsItsMemberUntilItRespawns() {
    Toys.inside(
        STEPS,
        20,
        run -> {
          MemberState<List<Member>> owners = run.newMemberState(member -> new ArrayList<>());
          List<Member> before = members(run);
          before.forEach(member -> owners.of(member).add(member));
          run.population().sort();
          assertThat(members(run))
              .isEqualTo(
                  before.stream().sorted(Comparator.comparingDouble(Member::value)).toList());
          assertThat(members(run)).allMatch(member -> owners.of(member).equals(List.of(member)));
          run.respawn(before.get(3));
          assertThat(owners.of(before.get(3))).isEmpty();
        });
  }

  @Test
  void shrinkingKeepsTheBestInTheirOrder() {
    Toys.inside(
        STEPS.startingAt(5).startingAt(8).startingAt(1).startingAt(3),
        4,
        run -> {
          run.population().shrinkTo(3);
          assertThat(members(run)).extracting(Member::value).containsExactly(5.0, 1.0, 3.0);
          run.population().shrinkTo(0);
          assertThat(run.population().size()).as("the toy loop needs two").isEqualTo(2);
        });
  }

  @Test
  void drawsEveryMemberButTheExcluded() {
    Toys.inside(
        STEPS,
        5,
        run -> {
          Population all = run.population();
          assertThat(Stream.generate(() -> all.randomOther(all.get(2)).index()).limit(200))
              .containsOnly(0, 1, 3, 4);
          assertThat(
                  Stream.generate(() -> all.randomOther(all.get(3), all.get(0)).index()).limit(200))
              .containsOnly(1, 2, 4);
        });
  }
}
