package dev.lichen.internal.experiments.ablation;

import com.google.common.collect.Maps;
import dev.lichen.error.InputException;
import dev.lichen.error.RunException;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Dissection;
import dev.lichen.internal.core.assembly.Assembly;
import dev.lichen.internal.core.assembly.ResolvedRecipe;
import dev.lichen.internal.core.assembly.Resolver;
import dev.lichen.internal.core.catalogue.Definition;
import dev.lichen.internal.core.catalogue.NameRegistry;
import dev.lichen.internal.core.catalogue.ParameterType;
import dev.lichen.internal.core.catalogue.PartType;
import dev.lichen.internal.core.engine.Budget;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.Equations;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.dissect.KnockOuts;
import dev.lichen.internal.equations.dissect.KnockOuts.KnockOut;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/**
 * Makes a variant of a recipe for each piece of its equations, in which that piece is knocked out.
 */
public final class Dissector {
  private static final int MOST_PIECES = 200;
  private static final int TRIAL_EVALUATIONS_A_MEMBER = 50;
  private static final Problem STAND_IN =
      Problem.of(x -> Arrays.stream(x).map(v -> (v - 1) * (v - 1)).sum(), Bounds.cube(4, -5, 5));

  private final ResolvedRecipe whole;
  private final Resolver resolver;
  private final boolean runsOnTheStandIn;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final List<Dissection.Piece> pieces = new ArrayList<>();
  private final List<Supplier<ResolvedRecipe>> variants = new ArrayList<>();

  private Dissector(ResolvedRecipe whole, Resolver resolver) {
    this.whole = whole;
    this.resolver = resolver.knowing(whole.definitions());
    this.runsOnTheStandIn = runs(whole);
  }

  public static Variants of(ResolvedRecipe whole, Resolver resolver) {
    Dissector dissector = new Dissector(whole, resolver);
    Map<String, PartType> written = whole.partsWithEquations();
    if (written.isEmpty()) {
      throw new InputException(
          "%s has no equations to dissect. Write a part of it under define, or dissect a recipe such as woa."
              .formatted(whole.name()));
    }
    written.forEach(
        (name, part) -> dissector.dissect(name, part, written.size() > 1 ? name + " " : ""));
    int count = dissector.pieces.size();
    if (count == 0 || count > MOST_PIECES) {
      throw new InputException(
          "a dissection takes from 1 to %s pieces, and the equations of %s have %s"
              .formatted(MOST_PIECES, whole.name(), count));
    }
    return new Variants(
        Ablation.Design.DISSECTION,
        whole,
        whole.name(),
        dissector.pieces.stream().map(Dissection.Piece::label).toList(),
        made -> made.isEmpty() ? whole : dissector.variants.get(made.iterator().next()).get(),
        Optional.of(new Dissection(dissector.texts, dissector.pieces)));
  }

  private void dissect(String name, PartType part, String prefix) {
    Equations equations = (Equations) part.definition().orElseThrow();
    CheckedText text = equations.checkedFor(part.slot());
    texts.put(name, asRun(equations.text(), part));
    Map<String, String> taken =
        new HashMap<>(Map.of(KnockOuts.normalFormOf(text), "it changes nothing"));
    Map<Integer, Integer> onLine = new HashMap<>();
    for (KnockOut knockOut : KnockOuts.of(text)) {
      int place = onLine.merge(knockOut.line(), 1, Integer::sum) - 1;
      String mark =
          prefix
              + knockOut.line()
              + String.valueOf((char) ('a' + place % 26)).repeat(1 + place / 26);
      pieces.add(new Dissection.Piece(name, knockOut.line(), mark, knockOut.piece()));
      String same = taken.putIfAbsent(knockOut.normalForm(), "it is the same as " + mark);
      variants.add(
          () -> {
            if (same != null) {
              throw new InputException(same);
            }
            return variant(name, knockOut.text(), whole.name() + " without " + mark);
          });
    }
  }

  /** The text, with the values that the recipe gives to its parameters. */
  private String asRun(String text, PartType part) {
    String shown = text;
    for (ParameterType parameter : part.parameters()) {
      List<String> values =
          Maps.filterValues(whole.placed(), part::equals).keySet().stream()
              .map(owner -> whole.get(owner + "." + parameter.name()))
              .distinct()
              .toList();
      if (!values.equals(List.of(parameter.standard()))) {
        shown =
            shown.replaceFirst(
                "(?m)^(\\s*param\\s+" + parameter.name() + "\\s*=\\s*)[^\\s#]+",
                "$1" + Matcher.quoteReplacement(String.join(" or ", values)));
      }
    }
    return shown;
  }

  private ResolvedRecipe variant(String definition, String text, String name) {
    Map<String, String> settings = new HashMap<>(whole.chosenSettings());
    settings.replaceAll(
        (key, value) ->
            key.startsWith(Definition.KEY)
                ? value
                : value.replace(NameRegistry.qualified(definition), definition));
    settings.put(Definition.KEY + definition, text);
    ResolvedRecipe variant =
        resolver
            .knowing(Map.of(definition, new Equations(text, TextOrigin.withoutLines(name))))
            .select(name, settings);
    if (runsOnTheStandIn && !runs(variant)) {
      throw new InputException("without it, the recipe stops evaluating points");
    }
    return variant;
  }

  private boolean runs(ResolvedRecipe recipe) {
    try {
      long members = recipe.population().at(STAND_IN.dimension());
      new Assembly(resolver.scope().catalogue(), recipe)
          .run(STAND_IN, Budget.of(TRIAL_EVALUATIONS_A_MEMBER * Math.max(members, 40)), 1, 1);
      return true;
    } catch (RunException | InputException e) {
      return false;
    }
  }
}
