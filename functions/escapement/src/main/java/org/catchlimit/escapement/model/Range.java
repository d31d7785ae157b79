package org.catchlimit.escapement.model;

/** The values from a low to a high, both included. */
public record Range(double low, double high) {
  public Range {
    if (!(low <= high)) {
      throw new IllegalArgumentException("need low <= high, had " + low + " and " + high);
    }
  }
}
