package dev.lichen.internal.analysis.results;

import java.util.List;
import java.util.Map;

/**
 * What a dissection took apart.
 *
 * @param texts the definitions, by name
 * @param pieces one for each change of its ablation
 */
public record Dissection(Map<String, String> texts, List<Piece> pieces) {
  /**
   * A piece of a definition.
   *
   * @param line counted within the definition
   * @param mark its short name, such as "7a"
   */
  public record Piece(String definition, int line, String mark, String description) {
    public String label() {
      return mark + ": " + description;
    }
  }
}
