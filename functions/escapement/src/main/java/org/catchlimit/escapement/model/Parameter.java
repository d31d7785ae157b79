package org.catchlimit.escapement.model;

/** The range of one unknown, how it is spread, and its levels. */
public record Parameter(double min, double max, int n, Distribution distribution, Spacing spacing) {
  public Parameter {
    if (!(min > 0 && min <= max && n >= 1)) {
      throw new IllegalArgumentException(
          "need 0 < min <= max and n >= 1, had " + min + ", " + max + " and " + n);
    }
  }

  /** A beta or triangular distribution is put on midpoints, whatever spacing is wished for. */
  public static Parameter of(
      double min, double max, int n, Distribution distribution, Spacing wished) {
    return new Parameter(
        min,
        max,
        n,
        distribution,
        distribution instanceof Distribution.Uniform ? wished : Spacing.MIDPOINTS);
  }

  /** Evenly from min to max, as in the R script. */
  public static Parameter uniform(double min, double max, int n) {
    return new Parameter(min, max, n, new Distribution.Uniform(), Spacing.ENDPOINTS);
  }

  /** The levels, ascending and equally likely: the quantiles at i / (N − 1), or at (i + ½) / N. */
  public double[] levels() {
    boolean ends = spacing == Spacing.ENDPOINTS && n > 1;
    double[] levels = new double[n];
    for (int i = 0; i < n; i++) {
      levels[i] = distribution.quantile(ends ? (double) i / (n - 1) : (i + 0.5) / n, min, max);
    }
    if (ends) {
      levels[0] = min;
      levels[n - 1] = max;
    }
    return levels;
  }

  public Parameter withLevels(int levels) {
    return new Parameter(min, max, levels, distribution, spacing);
  }

  public Parameter spaced(Spacing newSpacing) {
    return new Parameter(min, max, n, distribution, newSpacing);
  }
}
