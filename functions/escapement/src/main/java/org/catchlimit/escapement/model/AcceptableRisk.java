package org.catchlimit.escapement.model;

/** The highest risk P* that the committee accepts, and the stock status B/Bmsy that sets it. */
public record AcceptableRisk(double pStar, double stockStatus) {
  /** A risk that equals P* but for rounding is allowed. */
  private static final double ROUNDING = 1e-12;

  public AcceptableRisk {
    if (!(pStar >= 0 && pStar < 1 && stockStatus >= 0)) {
      throw new IllegalArgumentException("impossible P* or B/Bmsy: " + pStar + ", " + stockStatus);
    }
  }

  public static AcceptableRisk atStatus(double stockStatus) {
    return new AcceptableRisk(RiskPolicy.pStar(stockStatus), stockStatus);
  }

  public boolean allows(double risk) {
    return risk <= pStar * (1 + ROUNDING);
  }
}
