package dev.lichen.internal.tables;

import com.google.common.collect.Iterables;
import dev.lichen.error.InputException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Decides whether the stored results of a sheet's formulas were calculated. A program that writes
 * formulas cannot calculate them, and stores nothing or a placeholder.
 */
final class Formulas {
  private static final String ADVICE =
      " Open the workbook, recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in"
          + " LibreOffice), and save it again.";

  private Optional<String> first = Optional.empty();
  private Optional<String> withoutResult = Optional.empty();
  // Two of each are enough to know that they differ.
  private final Set<String> texts = new HashSet<>();
  private final Set<String> results = new HashSet<>();

  void add(String address, String formula, String type, String stored) {
    // An empty text is never taken for a number, and a constant is its own result.
    if (stored.isBlank() ? type.equals("str") : stored.equals(formula)) {
      return;
    }
    first = first.or(() -> Optional.of(address));
    if (stored.isBlank()) {
      withoutResult = withoutResult.or(() -> Optional.of(address));
    }
    if (texts.size() < 2) {
      texts.add(formula);
    }
    if (results.size() < 2) {
      results.add(stored);
    }
  }

  boolean isEmpty() {
    return first.isEmpty();
  }

  /**
   * Refuses results that may be placeholders.
   *
   * @param stale whether the workbook asks to be recalculated
   * @param calculated whether it lists the order in which its formulas were calculated
   */
  void requireResults(boolean stale, boolean calculated) {
    if (withoutResult.isPresent()) {
      throw new InputException(
          "the formula in cell " + withoutResult.get() + " has no stored result." + ADVICE);
    }
    if (first.isPresent() && stale) {
      throw new InputException(
          "the workbook asks to be recalculated, so the stored result of the formula in cell "
              + first.get()
              + " may be a placeholder."
              + ADVICE);
    }
    // LibreOffice keeps another program's placeholders, but drops its request to recalculate.
    if (!calculated && results.size() == 1 && (texts.size() > 1 || results.contains("0"))) {
      throw new InputException(
          "every formula, from cell %s on, has the stored result %s, which may be a placeholder.%s If %2$s is right, save the sheet as CSV."
              .formatted(first.orElseThrow(), Iterables.getOnlyElement(results), ADVICE));
    }
  }
}
