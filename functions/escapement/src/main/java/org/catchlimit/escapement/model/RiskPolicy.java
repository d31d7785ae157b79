package org.catchlimit.escapement.model;

/** The Mid-Atlantic Council's risk policy. */
public final class RiskPolicy {
  /** A risk that equals P* but for rounding meets it. */
  private static final double ROUNDING = 1e-12;

  private RiskPolicy() {}

  /** P*, the highest acceptable risk, at a stock status b = B/Bmsy. */
  public static double pStar(double b) {
    double p = b <= 0.1 ? 0 : b <= 1 ? 0.5 * (b - 0.1) : b <= 1.5 ? 0.45 + 0.08 * (b - 1) : 0.49;
    return Math.rint(p * 1e14) / 1e14;
  }

  public static boolean meets(double risk, double pStar) {
    return risk <= pStar * (1 + ROUNDING);
  }
}
