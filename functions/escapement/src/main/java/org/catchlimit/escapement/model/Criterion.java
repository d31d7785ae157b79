package org.catchlimit.escapement.model;

import org.catchlimit.core.text.Decimals;

/** An event whose chance is a risk: escapement below a threshold, or F/M above one. */
public record Criterion(boolean onEscapement, double threshold) {
  public static Criterion escapementBelow(double share) {
    return new Criterion(true, share);
  }

  public static Criterion fOverMAbove(double ratio) {
    return new Criterion(false, ratio);
  }

  /** Its name in tables. */
  public String key() {
    return onEscapement ? "escapement" : "f_over_m";
  }

  /** "escapement below 50%", or "F/M above 0.666". */
  public String label() {
    return onEscapement
        ? "escapement below " + Decimals.percent(threshold)
        : "F/M above " + Decimals.plain(threshold);
  }

  /** At each level of M, the F above which the event happens: −ln t, or r M. */
  double[] criticalF(double[] m) {
    double[] f = new double[m.length];
    double log = onEscapement ? -StrictMath.log(threshold) : 0;
    for (int level = 0; level < m.length; level++) {
      f[level] = onEscapement ? log : threshold * m[level];
    }
    return f;
  }
}
