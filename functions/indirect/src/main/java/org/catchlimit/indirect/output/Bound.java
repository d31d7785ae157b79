package org.catchlimit.indirect.output;

import org.catchlimit.core.settings.Setting;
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
    @Override
    public String toString() {
      return Setting.word(this);
    }
  }

  /** One of the ranges behind a bound, such as a single year's. */
  record Detail(Quantity quantity, String name, Range range) {}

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
