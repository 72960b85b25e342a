package dev.lichen.de;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Registers the DE family. */
public final class DePlugin implements Plugin {
  static final String DE = "Storn & Price 1997";
  static final String JADE = "Zhang & Sanderson 2009";
  static final String SHADE = "Tanabe & Fukunaga 2013";
  static final String LSHADE = "Tanabe & Fukunaga 2014";
  static final String JSO = "Brest et al. 2017";
  static final String LSRTDE = "Stanovov & Semenkin 2024";

  private static final Recipe ADAPTIVE = Recipe.ofLoop("lshade").with("boundary", "midpoint");
  private static final Recipe SHRINKING = ADAPTIVE.with("resizing", "linear");

  /** Called by {@link java.util.ServiceLoader}. */
  public DePlugin() {}

  @Override
  public void register(Registry registry) {
    registry.parts(Loops.Classic.class, Loops.Adaptive.class);
    registry.parts(
        Mutations.Rand1.class,
        Mutations.Rand2.class,
        Mutations.Best1.class,
        Mutations.Best2.class,
        Mutations.CurrentToBest1.class,
        Mutations.CurrentToPbest1.class,
        MutationChoice.class);
    registry.parts(
        Recombinations.Binomial.class,
        Recombinations.BinomialCount.class,
        Recombinations.Exponential.class);
    registry.parts(Replacements.Parent.class, Replacements.Newest.class);

    registry.recipe(
        Recipe.ofLoop("de").with("population", 100).with("boundary", "midpoint"),
        "differential evolution, rand/1/bin",
        DE);
    registry.recipe(jade(), "DE towards the elite, with running means of F and CR", JADE);
    registry.recipe(shade(), "success-history adaptive DE", SHADE);
    registry.recipe(
        SHRINKING.with("population", "18D"),
        "success-history adaptive DE with a shrinking population",
        LSHADE);
    registry.recipe(jso(), "L-SHADE with a weighted pull, and limits on early F and CR", JSO);
    registry.recipe(
        lsrtde(), "DE on the newest accepted points, steered by the success rate", LSRTDE);
  }

  private static Recipe jade() {
    return ADAPTIVE
        .named("jade")
        .with("population", 100)
        .with("lshade.f", "running-mean")
        .with("lshade.f.first", 0.5)
        .with("lshade.f.draw", "cauchy")
        .with("lshade.cr", "running-mean")
        .with("lshade.cr.mean", "arithmetic")
        .with("lshade.p", 0.05)
        .with("lshade.archive", 1)
        .with("lshade.replacement.ties", false);
  }

  private static Recipe shade() {
    return ADAPTIVE
        .named("shade")
        .with("population", 100)
        .with("lshade.memory", 100)
        .with("lshade.cr.mean", "arithmetic")
        .with("lshade.cr.zero", "learnt")
        .with("lshade.p", "uniform")
        .with("lshade.p.from", 0.02)
        .with("lshade.p.to", 0.2)
        .with("lshade.archive", 1);
  }

  private static Recipe jso() {
    return SHRINKING
        .named("jso")
        .with("population", "25sqrtDlnD")
        .with("lshade.memory", 5)
        .with("lshade.f.first", 0.3)
        .with("lshade.f.blend", 0.5)
        .with("lshade.f.anchor", 0.9)
        .with("lshade.f.caps", "0.6 0.7")
        .with("lshade.cr.first", 0.8)
        .with("lshade.cr.blend", 0.5)
        .with("lshade.cr.anchor", 0.9)
        .with("lshade.cr.floors", "0.25 0.7 0.5 0.6")
        .with("lshade.cr.zero", "passing")
        .with("lshade.mutation.pull", "staged")
        .with("lshade.mutation.pull.values", "0.7 0.8 1.2")
        .with("lshade.mutation.pull.shares", "1 1 3")
        .with("lshade.mutation.distinct", 0.5)
        .with("lshade.p", "linear")
        .with("lshade.p.from", 0.25)
        .with("lshade.p.to", 0.125)
        .with("lshade.archive", 1);
  }

  private static Recipe lsrtde() {
    return SHRINKING
        .named("lsrtde")
        .with("population", "20D")
        .with("boundary", "redraw")
        .with("lshade.memory", 5)
        .with("lshade.f", "success-rate")
        .with("lshade.f.from", 0.4)
        .with("lshade.f.to", 0.65)
        .with("lshade.f.spread", 0.02)
        .with("lshade.cr.first", 1)
        .with("lshade.cr.spread", 0.05)
        .with("lshade.cr.blend", 0.5)
        .with("lshade.cr.zero", "learnt")
        .with("lshade.cr.ties", true)
        .with("lshade.rate", "real")
        .with("lshade.p", "success-rate")
        .with("lshade.p.from", 0.7)
        .with("lshade.p.to", 0)
        .with("lshade.p.curve", "exponential")
        .with("lshade.p.slope", 7)
        .with("lshade.pressure", 3)
        .with("lshade.replacement", "newest")
        .with("lshade.archive", 0);
  }
}
