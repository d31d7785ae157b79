package org.catchlimit.escapement.model;

/** The range of one unknown, and its number of levels. */
public record Parameter(double min, double max, int n, Distribution distribution) {
  public Parameter {
    if (!(min > 0 && min <= max && n >= 1)) {
      throw new IllegalArgumentException(
          "need 0 < min <= max and n >= 1, had " + min + ", " + max + " and " + n);
    }
  }

  public static Parameter uniform(double min, double max, int n) {
    return new Parameter(min, max, n, new Distribution.Uniform());
  }

  /** The levels, ascending and equally likely: the quantiles at i / (N − 1), or at (i + ½) / N. */
  public double[] levels(Spacing spacing) {
    boolean ends =
        spacing == Spacing.ENDPOINTS && n > 1 && distribution instanceof Distribution.Uniform;
    double[] levels = new double[n];
    for (int i = 0; i < n; i++) {
      levels[i] = distribution.quantile(ends ? (double) i / (n - 1) : (i + 0.5) / n, min, max);
    }
    if (ends) {
      levels[n - 1] = max;
    }
    return levels;
  }

  public Parameter withLevels(int levels) {
    return new Parameter(min, max, levels, distribution);
  }
}
