package org.catchlimit.escapement.model;

import java.util.List;

/**
 * One way that a season could have been: one value of each unknown, with the catch that was taken.
 *
 * @param m natural mortality over the whole season
 */
public record Realization(double q, double v, double m, double surveyTonnes, double catchTonnes) {
  public Realization {
    if (!(q > 0 && v > 0 && v <= 1 && m > 0 && surveyTonnes > 0 && catchTonnes >= 0)) {
      throw new IllegalArgumentException(
          "impossible q, v, M, I or C: " + List.of(q, v, m, surveyTonnes, catchTonnes));
    }
  }

  /** Bend = I / (q v). */
  public double endBiomass() {
    return surveyTonnes / (q * v);
  }

  /** F solves C = F/Z × (e^Z − 1) × Bend. */
  public Fishing observed() {
    return new Fishing(CatchEquation.fFromEnd(catchTonnes, endBiomass(), m), m);
  }

  /** B0 = Bend × e^Z. */
  public double startBiomass() {
    return endBiomass() * StrictMath.exp(observed().f() + m);
  }

  /** What if the quota H had been taken in place of C? */
  public Fishing withQuota(double quota, Hold hold) {
    double f =
        switch (hold) {
          // H = F/Z × (e^Z − 1) × Bend
          case FINAL -> CatchEquation.fFromEnd(quota, endBiomass(), m);
          // H = F/Z × (1 − e^−Z) × B0
          case INITIAL -> CatchEquation.fFromStart(quota, startBiomass(), m);
        };
    return new Fishing(f, m);
  }
}
