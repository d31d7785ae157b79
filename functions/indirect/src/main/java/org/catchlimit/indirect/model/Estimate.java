package org.catchlimit.indirect.model;

/** A value with its standard error and 95% limits. What is not known is NaN. */
public record Estimate(double value, double se, double lower, double upper) {
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** value ± t SE. */
  static Estimate symmetric(double value, double se, double t) {
    return new Estimate(value, se, value - t * se, value + t * se);
  }

  /** Limits that stay above a floor: floor + (value − floor) exp(± t SE / (value − floor)). */
  static Estimate above(double floor, double value, double se, double t) {
    double excess = value - floor;
    double factor = excess > 0 ? StrictMath.exp(t * se / excess) : 1;
    return new Estimate(value, se, floor + excess / factor, floor + excess * factor);
  }
}
