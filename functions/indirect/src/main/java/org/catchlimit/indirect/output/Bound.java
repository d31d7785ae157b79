package org.catchlimit.indirect.output;

import java.util.Locale;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Json;
import org.catchlimit.indirect.model.Range;

/**
 * What one method says of one quantity.
 *
 * @param basis what the two ends are taken over
 */
record Bound(Quantity quantity, Source source, Range range, String basis) {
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

  /** The method, or the part of one, that gives a bound. */
  enum Source {
    ENVELOPE_SURVEY("From the survey"),
    ENVELOPE_CATCH("From the catch"),
    ENVELOPE("Envelope"),
    ENVELOPE_SHARED("Envelope, shared years"),
    ASSUMED("Assumed range"),
    POPE("Pope, mean year"),
    POPE_MINIMUM("Pope, worst year"),
    MASS_BALANCE("Mass balance"),
    DEPLETION("Depletion"),
    VMS("Vessel monitoring");

    final String title;

    Source(String title) {
      this.title = title;
    }

    /** As it stands in a file, such as "envelope-survey". */
    String word() {
      return Setting.word(this);
    }

    static Source called(String word) {
      return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
  }

  static Bound of(Json json) {
    return new Bound(
        Quantity.valueOf(json.text("quantity")),
        Source.called(json.text("method")),
        new Range(json.number("low"), json.number("high")),
        json.text("basis"));
  }

  Json json() {
    return new Json()
        .with("quantity", quantity.name())
        .with("method", source.word())
        .with("low", range.low())
        .with("high", range.high())
        .with("basis", basis);
  }

  String methodTitle() {
    return source.title;
  }

  /** Whether another run's bound says the same thing of its own data. */
  boolean isLike(Bound other) {
    return quantity == other.quantity && source == other.source;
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
