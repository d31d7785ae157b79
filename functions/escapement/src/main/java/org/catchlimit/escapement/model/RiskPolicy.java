package org.catchlimit.escapement.model;

/** The Mid-Atlantic Council's risk policy. */
public final class RiskPolicy {
  private RiskPolicy() {}

  /** P*, the highest acceptable risk, at a stock status b = B/Bmsy. */
  public static double pStar(double b) {
    double pStar;
    if (b <= 0.1) {
      pStar = 0;
    } else if (b <= 1) {
      pStar = 0.5 * (b - 0.1);
    } else if (b <= 1.5) {
      pStar = 0.45 + 0.08 * (b - 1);
    } else {
      pStar = 0.49;
    }
    // So that 0.3 is not 0.29999999999999993.
    return Math.rint(pStar * 1e14) / 1e14;
  }

  /**
   * ABC / OFL = exp(Φ⁻¹(P*) √ln(1 + CV²)), for a stock whose overfishing limit is known to that CV.
   */
  public static double abcOverOfl(double pStar, double cvPercent) {
    double cv = cvPercent / 100;
    return StrictMath.exp(Normal.score(pStar) * Math.sqrt(StrictMath.log1p(cv * cv)));
  }
}
