package org.catchlimit.escapement.model;

/** The values from a low to a high, both included. */
public record Range(double low, double high) {
  /** Every value that a biomass or a mortality can have. */
  public static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

  public Range {
    if (!(low <= high)) {
      throw new IllegalArgumentException("need low <= high, had " + low + " and " + high);
    }
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }
}
