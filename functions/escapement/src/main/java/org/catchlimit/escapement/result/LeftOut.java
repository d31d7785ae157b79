package org.catchlimit.escapement.result;

/**
 * The realizations that are left out because their F for the observed catch is too high.
 *
 * @param weight theirs together, which without a correlation is their count
 * @param totalWeight that of all realizations, kept or not
 */
public record LeftOut(long count, long weight, long totalWeight) {
  public static final LeftOut NONE = new LeftOut(0, 0, 0);

  /** With those of another part of the grid. */
  public LeftOut and(LeftOut other) {
    return new LeftOut(count + other.count, weight + other.weight, totalWeight + other.totalWeight);
  }

  /** The share of the probability. */
  public double share() {
    return (double) weight / (double) totalWeight;
  }
}
