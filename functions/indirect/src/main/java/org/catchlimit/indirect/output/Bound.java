package org.catchlimit.indirect.output;

import java.util.Map;
import org.catchlimit.core.text.Json;
import org.catchlimit.indirect.model.Range;

/**
 * What one method says of one quantity.
 *
 * @param method as it stands in a file, such as "envelope-survey"
 * @param basis what the two ends are taken over
 */
record Bound(Quantity quantity, String method, Range range, String basis) {
  /** What is bounded. */
  enum Quantity {
    B0("b0_mt", "Starting biomass (t)"),
    F("f", "F per season"),
    ESCAPEMENT("escapement", "Escapement"),
    PRODUCTION("production_mt", "Production (t)");

    final String column;
    final String title;

    Quantity(String column, String title) {
      this.column = column;
      this.title = title;
    }
  }

  private static final Map<String, String> TITLES =
      Map.of(
          "envelope-survey", "From the survey",
          "envelope-catch", "From the catch",
          "envelope", "Envelope",
          "envelope-shared", "Envelope, shared years",
          "assumed", "Assumed range",
          "pope", "Pope, mean year",
          "pope-minimum", "Pope, worst year",
          "mass-balance", "Mass balance",
          "depletion", "Depletion",
          "vms", "Vessel monitoring");

  static Bound of(Json json) {
    return new Bound(
        Quantity.valueOf(json.text("quantity")),
        json.text("method"),
        new Range(json.number("low"), json.number("high")),
        json.text("basis"));
  }

  Json json() {
    return new Json()
        .with("quantity", quantity.name())
        .with("method", method)
        .with("low", range.low())
        .with("high", range.high())
        .with("basis", basis);
  }

  String methodTitle() {
    return TITLES.getOrDefault(method, method);
  }

  /** Unique within a run. */
  String title() {
    return quantity.title + ": " + methodTitle();
  }

  /** A low above its high is no range, and must not read as one. */
  boolean isEmpty() {
    return range.low() > range.high();
  }

  String inWords() {
    return isEmpty() ? "crossed" : Show.range(range);
  }
}
