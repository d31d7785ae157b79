package org.catchlimit.escapement.model;

import java.util.OptionalDouble;

/**
 * The highest risk P* that the committee accepts.
 *
 * @param stockStatus the B/Bmsy that sets it under the {@link RiskPolicy}; empty if it is given
 *     directly
 */
public record AcceptableRisk(double pStar, OptionalDouble stockStatus) {
  /** A risk that equals P* but for rounding is allowed. */
  private static final double ROUNDING = 1e-12;

  public AcceptableRisk {
    if (!(pStar >= 0 && pStar < 1 && stockStatus.orElse(0) >= 0)) {
      throw new IllegalArgumentException("impossible P* or B/Bmsy: " + pStar + ", " + stockStatus);
    }
  }

  public static AcceptableRisk atStatus(double stockStatus) {
    return new AcceptableRisk(RiskPolicy.pStar(stockStatus), OptionalDouble.of(stockStatus));
  }

  public static AcceptableRisk given(double pStar) {
    return new AcceptableRisk(pStar, OptionalDouble.empty());
  }

  public boolean allows(double risk) {
    return risk <= pStar * (1 + ROUNDING);
  }
}
