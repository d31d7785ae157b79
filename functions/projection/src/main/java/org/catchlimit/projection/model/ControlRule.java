package org.catchlimit.projection.model;

import java.util.function.DoubleUnaryOperator;

/**
 * The Tier 3 harvest control rule.
 *
 * @param top F at and above the kink
 * @param cutoff the spawning biomass under which F is 0: B20% for sea lion prey, otherwise 0
 */
public record ControlRule(double top, double kink, double cutoff) {
  private static final int PASSES = 3;

  /** maxF_ABC. The kink is B40% whatever share defines F_abc. */
  public static ControlRule maxAbc(Stock stock, ReferencePoints points) {
    return new ControlRule(
        points.fAbc(), points.b40(), stock.policy().seaLionPrey() ? points.b20() : 0);
  }

  /** F_OFL, to which the sea lion cutoff never applies. */
  public static ControlRule ofl(ReferencePoints points) {
    return new ControlRule(points.fOfl(), points.b40(), 0);
  }

  /** The author's F before its multiplier. The Dorn buffer moves the kink to B40%·F_ofl/F40%. */
  public static ControlRule author(Stock stock, ReferencePoints points) {
    ControlRule most = maxAbc(stock, points);
    return stock.policy().dornBuffer()
        ? new ControlRule(most.top, most.kink * points.fOfl() / points.f40(), most.cutoff)
        : most;
  }

  /** F = top·min(1, max(0, (B/kink − 0.05)/0.95)). */
  public double at(double ssb) {
    return ssb < cutoff ? 0 : top * Math.min(1, Math.max(0, (ssb / kink - 0.05) / 0.95));
  }

  /** SSB depends on F, so the rule is applied three times, from the SSB at F_abc. */
  double f(double fAbc, double ssbAtFAbc, DoubleUnaryOperator ssbAtF) {
    double before = fAbc;
    double f = at(ssbAtFAbc);
    // Once a pass gives back the F that it started from, so would the rest.
    for (int pass = 1; pass < PASSES && f != before; pass++) {
      before = f;
      f = at(ssbAtF.applyAsDouble(f));
    }
    return f;
  }
}
