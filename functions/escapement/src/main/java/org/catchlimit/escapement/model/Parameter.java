package org.catchlimit.escapement.model;

/** The range of one unknown, and its number of levels. */
public record Parameter(double min, double max, int n, Distribution distribution) {
  /** The most levels that a run may have of one unknown. */
  public static final int MOST_LEVELS = 1_000_000;

  public Parameter {
    if (!(min > 0 && min <= max && n >= 1)) {
      throw new IllegalArgumentException(
          "need 0 < min <= max and n >= 1, had " + min + ", " + max + " and " + n);
    }
  }

  public static Parameter uniform(double min, double max, int n) {
    return new Parameter(min, max, n, new Distribution.Uniform());
  }

  /** The levels, ascending and equally likely. */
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

  /** The same range with more levels; one level stays one. */
  Parameter times(int factor) {
    return new Parameter(min, max, n == 1 ? 1 : n * factor, distribution);
  }

  Parameter atMost(int levels) {
    return new Parameter(min, max, Math.min(n, levels), distribution);
  }
}
