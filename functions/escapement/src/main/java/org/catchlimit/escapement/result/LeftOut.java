package org.catchlimit.escapement.result;

import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;

/**
 * A year's realizations that are left out. Without a correlation, a weight is a count.
 *
 * @param highFCount those within the kept ranges whose F for the observed catch reaches the most
 *     allowed
 * @param outsideCount those whose B0 or F is outside a kept range
 * @param totalWeight that of all realizations, kept or not
 */
public record LeftOut(
    long highFCount, long highFWeight, long outsideCount, long outsideWeight, long totalWeight) {
  public static final LeftOut NONE = new LeftOut(0, 0, 0, 0, 0);

  /** The shares of the probability that are left out for each reason. */
  public record Shares(double highF, double outside) {}

  /** With those of another part of the grid. */
  public LeftOut and(LeftOut other) {
    return new LeftOut(
        highFCount + other.highFCount,
        highFWeight + other.highFWeight,
        outsideCount + other.outsideCount,
        outsideWeight + other.outsideWeight,
        totalWeight + other.totalWeight);
  }

  public long count() {
    return highFCount + outsideCount;
  }

  /** For both reasons together. */
  public double share() {
    return (double) (highFWeight + outsideWeight) / (double) totalWeight;
  }

  public Shares shares() {
    return new Shares(
        (double) highFWeight / (double) totalWeight, (double) outsideWeight / (double) totalWeight);
  }

  public void writeTo(PartialWriter partial) {
    partial
        .count(highFCount)
        .count(highFWeight)
        .count(outsideCount)
        .count(outsideWeight)
        .count(totalWeight);
  }

  public static LeftOut read(PartialReader partial) {
    return new LeftOut(
        partial.count(), partial.count(), partial.count(), partial.count(), partial.count());
  }
}
