package dev.lichen.internal.analysis.report;

import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.core.text.TextOrigin;
import dev.lichen.internal.equations.Equations;
import dev.lichen.internal.equations.check.CheckedText;
import dev.lichen.internal.equations.check.Use;
import dev.lichen.internal.equations.latex.Typeset;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Sets the algorithms' equations in the paper, each text once, and then explains their notation.
 */
final class PaperEquations {
  private static final String CONVENTIONS =
      "In the equations, bold symbols are vectors, and $i$ is the member whose turn it is. Arithmetic and functions go coordinate by coordinate, as does $\\odot$. A comparison gives 1 or 0. Each random function that is written is a new draw.";

  private final TexDocument tex;
  private final Set<List<Object>> shown = new HashSet<>();
  private final Set<String> notation = new LinkedHashSet<>();

  PaperEquations(TexDocument tex) {
    this.tex = tex;
  }

  void add(Algorithm algorithm, String label) {
    algorithm
        .definitions()
        .forEach(
            (name, text) -> {
              Equations equations = new Equations(text, TextOrigin.of(name));
              if (shown.add(List.of(name, equations))) {
                set(name.equals(label) ? name : name + ", in " + label, equations.checkedAsMeant());
              }
            });
    algorithm
        .keys()
        .forEach(
            (key, value) ->
                expression(value)
                    .filter(any -> shown.add(List.of(key, value)))
                    .ifPresent(text -> set(key + ", in " + label, text)));
  }

  void explain() {
    if (!shown.isEmpty()) {
      tex.raw(
          "\\par\\medskip\\noindent " + CONVENTIONS + "\n" + String.join("\n", notation) + "\n\n");
    }
  }

  private void set(String title, CheckedText text) {
    Typeset typeset = new Typeset(text, "eq:" + shown.size(), Latex::escape);
    notation.addAll(typeset.notation());
    String role =
        switch (text.use()) {
          case LOOP -> "is one generation";
          case TURN -> "is the turn of member $i$";
          case MUTATION -> "builds the mutant of member $i$";
          case CONTROL -> "is a number for member $i$";
        };
    tex.raw(
        "\n\\par\\medskip\\noindent\\textbf{%s}%s %s.\n%s\n"
            .formatted(
                TexDocument.prose(title),
                title.contains(", in ") ? "," : "",
                role,
                String.join("\n", typeset.parameters())));
    for (Typeset.Equation equation : typeset.equations()) {
      tex.raw(
          "\\begin{equation}\\label{%s}\\lichenequation{%s}\\end{equation}\n"
              .formatted(equation.label(), equation.math()));
    }
    if (!typeset.steps().isEmpty()) {
      tex.steps(typeset.steps());
    }
  }

  /** Stored settings do not say which values are expressions, but no other value reads as one. */
  private static Optional<CheckedText> expression(String value) {
    try {
      return value.matches("(?=.*[( ]).*\\b\\p{L}.*")
          ? Optional.of(new Equations(value, TextOrigin.of("")).checkedAs(Use.CONTROL))
          : Optional.empty();
    } catch (InputException aList) {
      return Optional.empty();
    }
  }
}
