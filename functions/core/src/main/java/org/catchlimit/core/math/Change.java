package org.catchlimit.core.math;

import org.catchlimit.core.text.Decimals;

/** How one figure differs from another. */
public final class Change {
  private Change() {}

  /** 100 (after / before − 1); 0 if they are equal, and NaN if there is no finite answer. */
  public static double percent(double before, double after) {
    return 100 * (ratio(before, after) - 1);
  }

  /** after / before; 1 if they are equal, and NaN if there is no finite answer. */
  public static double ratio(double before, double after) {
    return before == after
        ? 1
        : Double.isFinite(before) && Double.isFinite(after / before) ? after / before : Double.NaN;
  }

  /** "+12.5%", or "n/a". */
  public static String inWords(double before, double after) {
    double percent = percent(before, after);
    return Double.isNaN(percent)
        ? "n/a"
        : (percent >= 0.05 ? "+" : "") + Decimals.fixed(percent, 1) + "%";
  }
}
