package org.catchlimit.projection.model;

/** A stock-recruit curve, with recruits of both sexes. */
public sealed interface Curve {

  /** The curve types of the input file: 1, 2 and 4. */
  enum Form {
    RICKER,
    BEVERTON_HOLT,
    RICKER_BY_STEEPNESS;

    /** The curve with unfished recruitment R0 and steepness h, for φ0 = φ(0). */
    Curve with(double r0, double h, double phi0) {
      return switch (this) {
        case RICKER -> new Ricker(r0 * phi0, phi0, StrictMath.log(4 * h / (1 - h)));
        case RICKER_BY_STEEPNESS -> new Ricker(r0 * phi0, phi0, 1.25 * StrictMath.log(5 * h));
        case BEVERTON_HOLT ->
            new BevertonHolt(phi0 * (1 - h) / (4 * h), (5 * h - 1) / (4 * h * r0));
      };
    }
  }

  double recruits(double ssb);

  /** Equilibrium recruits at spawning per recruit φ; 0 where the stock cannot replace itself. */
  double equilibriumRecruits(double phi);

  /** f(B) = (B/φ0)·exp(α(1 − B/B0)). */
  record Ricker(double b0, double phi0, double alpha) implements Curve {
    @Override
    public double recruits(double ssb) {
      return ssb / phi0 * StrictMath.exp(alpha * (1 - ssb / b0));
    }

    @Override
    public double equilibriumRecruits(double phi) {
      return Math.max(0, b0 * (1 + StrictMath.log(phi / phi0) / alpha) / phi);
    }
  }

  /** f(B) = B/(α + βB). */
  record BevertonHolt(double alpha, double beta) implements Curve {
    @Override
    public double recruits(double ssb) {
      return ssb / (alpha + beta * ssb);
    }

    @Override
    public double equilibriumRecruits(double phi) {
      return Math.max(0, (phi - alpha) / (beta * phi));
    }
  }

  /** Recruits, SSB and yield per recruit together give the equilibrium at F. */
  default PerRecruit equilibrium(Biology biology, double f) {
    PerRecruit each = PerRecruit.at(biology, f);
    return each.times(equilibriumRecruits(each.spawningBiomass()));
  }

  /** F_msy maximises the equilibrium yield. It may be tiny, so it is sought on a log scale. */
  default double fMsy(Biology biology) {
    return StrictMath.exp(
        Minimum.between(
            -18,
            StrictMath.log(Fishing.HIGHEST_F),
            logF -> -equilibrium(biology, StrictMath.exp(logF)).landings()));
  }
}
