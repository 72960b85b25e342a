package dev.lichen.internal.core.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * The numbers that a parameter can take, and those that are sensible.
 *
 * @param usual its default, or NaN if that is no number
 */
public record Range(double min, double max, double low, double high, double usual) {
  /** Its default, or else the middle of what is sensible. */
  public double typical() {
    return requireNonNull(references().get("$usual"));
  }

  /**
   * What a control's defaults may refer to. An end that is not stated is made up from the default.
   */
  Map<String, Double> references() {
    double size = usual != 0 && Double.isFinite(usual) ? Math.abs(usual) : 0.5;
    double from = Double.isFinite(low) ? low : Math.min(high - 2 * size, usual < 0 ? -2 * size : 0);
    double to = Double.isFinite(high) ? high : Math.max(from, 0) + 2 * size;
    return Map.of(
        "$min",
        Double.isFinite(min) ? min : from,
        "$low",
        from,
        "$high",
        to,
        "$usual",
        Double.isNaN(usual) ? (from + to) / 2 : usual);
  }
}
