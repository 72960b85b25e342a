package dev.lichen.de;

import dev.lichen.run.Run;
import dev.lichen.slot.Control;
import dev.lichen.slot.Param;
import dev.lichen.slot.Part;

/** The one DE loop under its two names. Each has keys of its own, so a hybrid can have both. */
final class Loops {
  private static final String F = "the weight of a difference, F";
  private static final String CR = "the crossover rate, CR";
  private static final String RATE =
      "whether a control of CR learns from the rate that it gave, or from the share really taken";
  private static final String MUTATION = "builds the mutant";
  private static final String CROSSOVER = "mixes it with its target";
  private static final String REPLACEMENT = "whose place a successful trial takes";
  private static final String P = "share of the population that is the elite";
  private static final String PRESSURE = "a donor of rank r has the weight exp(-pressure r / N)";
  private static final String ARCHIVE = "the archive's size, as a multiple of the population's";

  private Loops() {}

  @Part(
      name = "de",
      source = DePlugin.DE,
      help =
          "builds a mutant for each target, crosses the two, and offers the trial; by default DE/rand/1/bin")
  static final class Classic extends Evolution {
    Classic(
        Run run,
        @Param(
                value = "0.5",
                min = 0,
                usual = {0.1, 1},
                help = F)
            Control f,
        @Param(value = "0.9", min = 0, max = 1, help = CR) Control cr,
        @Param(value = "drawn", help = RATE) Rate rate,
        @Param(value = "rand-1", help = MUTATION) Mutation mutation,
        @Param(value = "binomial-count", help = CROSSOVER) Recombination crossover,
        @Param(value = "parent challenge=true", help = REPLACEMENT) Replacement replacement,
        @Param(
                value = "0.11",
                min = 0,
                max = 1,
                usual = {0.05, 0.3},
                help = P)
            Control p,
        @Param(
                value = "0",
                min = 0,
                usual = {0, 6},
                help = PRESSURE)
            Control pressure,
        @Param(
                value = "0",
                min = 0,
                usual = {0, 3},
                help = ARCHIVE)
            Control archive) {
      super(run, f, cr, rate, mutation, crossover, replacement, p, pressure, archive);
    }
  }

  @Part(
      name = "lshade",
      source = DePlugin.LSHADE,
      help =
          "builds a mutant for each target, crosses the two, and offers the trial; by default current-to-pbest/1/bin with an archive, and F and CR learnt from successes")
  static final class Adaptive extends Evolution {
    @SuppressWarnings("UnusedVariable") // The defaults of f and cr refer to memory.
    Adaptive(
        Run run,
        @Param(
                value = "6",
                min = 1,
                max = 1e6,
                usual = {2, 100},
                help = "entries in the histories of F and CR")
            int memory,
        @Param(
                value = "history memory=$memory first=0.5 draw=cauchy",
                min = 0,
                usual = {0.1, 1},
                help = F)
            Control f,
        @Param(value = "history memory=$memory first=0.5 zero=lasting", min = 0, max = 1, help = CR)
            Control cr,
        @Param(value = "drawn", help = RATE) Rate rate,
        @Param(value = "current-to-pbest-1", help = MUTATION) Mutation mutation,
        @Param(value = "binomial", help = CROSSOVER) Recombination crossover,
        @Param(value = "parent", help = REPLACEMENT) Replacement replacement,
        @Param(
                value = "0.11",
                min = 0,
                max = 1,
                usual = {0.05, 0.3},
                help = P)
            Control p,
        @Param(
                value = "0",
                min = 0,
                usual = {0, 6},
                help = PRESSURE)
            Control pressure,
        @Param(
                value = "2.6",
                min = 0,
                usual = {0, 3},
                help = ARCHIVE)
            Control archive) {
      super(run, f, cr, rate, mutation, crossover, replacement, p, pressure, archive);
    }
  }
}
