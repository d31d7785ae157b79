package org.catchlimit.indirect.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one method makes of one series. Unless its status is DEPLETION it has no stock.
 *
 * @param notes why there is no stock, or what to bear in mind; may be empty
 * @param q catchability per unit of effort; of a regression, minus the slope, whatever its sign
 */
public record Fit(Status status, List<Note> notes, Stock stock, Estimate q, Evidence evidence) {
  public Fit {
    notes = List.copyOf(notes);
    if (status != Status.DEPLETION && notes.isEmpty()) {
      throw new IllegalArgumentException("a fit without a stock must say why");
    }
  }

  /** How a fit ended. */
  public enum Status {
    DEPLETION,
    NO_DEPLETION,
    NO_MAXIMUM,
    NOT_FITTED
  }

  /**
   * The stock at the start of the first period, and what became of it.
   *
   * @param end what is left after the last period; NaN but for the lognormal fit
   */
  public record Stock(Estimate n0, double end) {
    static final Stock NONE = new Stock(Estimate.NONE, Double.NaN);
  }

  /** A period as the method plots it. Fitted is NaN if there is no curve. */
  public record Point(double x, double observed, double fitted) {}

  /**
   * How well the data bear the fit out.
   *
   * @param p the two-sided p-value of "fishing does not lower the catch rate"
   * @param sigma the SD of ln C; NaN but for the lognormal fit
   */
  public record Evidence(List<Point> points, double rSquared, double p, double sigma) {
    /** The catch rates by period, with no curve through them. */
    static Evidence unfitted(List<Removals.Period> periods) {
      return new Evidence(
          periods.stream()
              .map(period -> new Point(period.number(), period.rate(), Double.NaN))
              .toList(),
          Double.NaN,
          Double.NaN,
          Double.NaN);
    }
  }

  static Fit without(Status status, Note.Kind why, Evidence evidence) {
    return new Fit(status, List.of(Note.of(why)), Stock.NONE, Estimate.NONE, evidence);
  }

  static Fit notFitted(Note why) {
    return new Fit(
        Status.NOT_FITTED, List.of(why), Stock.NONE, Estimate.NONE, Evidence.unfitted(List.of()));
  }

  public boolean hasStock() {
    return status == Status.DEPLETION;
  }

  Fit noting(Note more) {
    return new Fit(
        status, Stream.concat(notes.stream(), Stream.of(more)).toList(), stock, q, evidence);
  }
}
