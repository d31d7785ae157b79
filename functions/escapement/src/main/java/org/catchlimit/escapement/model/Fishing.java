package org.catchlimit.escapement.model;

/** What one catch does to the stock in one realization. F and M are over the season. */
public record Fishing(double f, double m) {
  public Fishing {
    if (!(f >= 0 && m > 0)) {
      throw new IllegalArgumentException("need F >= 0 and M > 0, had " + f + " and " + m);
    }
  }

  /** The spawners left, over those there would be without fishing: B0 e^−Z / (B0 e^−M) = e^−F. */
  public double escapement() {
    return StrictMath.exp(-f);
  }

  public double fOverM() {
    return f / m;
  }
}
