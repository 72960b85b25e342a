package dev.lichen.internal.core.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Something that a plugin adds, with its tests.
 *
 * @param label such as {@code mutualism=classic} or {@code recipe sos}
 * @param note where it is tried, or why it is not; may be empty
 * @param translation the translation test, if it applies
 */
public record CheckedItem(
    String label,
    String note,
    List<Contract.Clause> clauses,
    Optional<Supplier<List<TranslationCheck.Finding>>> translation) {

  /** One that fails before any clause can be tried. */
  static CheckedItem unbuildable(String label, String complaint, Throwable cause) {
    Contract.Clause clause =
        new Contract.Clause(
            "can be tried",
            () -> {
              throw new AssertionError(complaint, cause);
            });
    return new CheckedItem(label, "", List.of(clause), Optional.empty());
  }
}
