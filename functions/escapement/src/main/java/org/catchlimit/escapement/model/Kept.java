package org.catchlimit.escapement.model;

/**
 * Which realizations count, going by what the observed catch did in them. One that is left out of a
 * year is so for every quota too.
 *
 * @param mostF F must be under this, as in the R script
 * @param startBiomass the believable B0, in tonnes
 * @param f the believable F over the season
 */
public record Kept(double mostF, Range startBiomass, Range f) {
  public static final Kept ALL = under(Double.POSITIVE_INFINITY);

  public Kept {
    if (!(mostF > 0 && startBiomass.low() >= 0 && f.low() >= 0)) {
      throw new IllegalArgumentException("need a most F above 0, and no negative B0 or F");
    }
  }

  public static Kept under(double mostF) {
    return new Kept(mostF, Range.ANY, Range.ANY);
  }

  public boolean includes(Realization realization) {
    double observedF = realization.observed().f();
    return observedF < mostF
        && f.contains(observedF)
        && startBiomass.contains(realization.startBiomass());
  }

  /** Whether B0 or F is held to a range. */
  public boolean hasRanges() {
    return !startBiomass.equals(Range.ANY) || !f.equals(Range.ANY);
  }
}
