package org.catchlimit.projection.model;

/** Future recruits of both sexes: an expected number, times a random factor for each year. */
public sealed interface Recruitment {

  double expected(double ssb);

  /**
   * The factors of one simulation. They do not depend on fishing, so all alternatives share them.
   */
  double[] factors(Draws draws, int years);

  /** Mode 1: inverse Gaussian about the past mean. */
  record InverseGaussian(double mean, double cv) implements Recruitment {
    public InverseGaussian {
      if (!(mean > 0 && cv >= 0)) {
        throw new IllegalArgumentException(
            "the mean must be above 0 and the CV from 0 up, were " + mean + " and " + cv);
      }
    }

    @Override
    public double expected(double ssb) {
      return mean;
    }

    /** With q = (z·CV)² and y = 1 + (q − √(q² + 4q))/2: y if u ≤ 1/(1 + y), and otherwise 1/y. */
    @Override
    public double[] factors(Draws draws, int years) {
      double[] factors = new double[years];
      for (int t = 0; t < years; t++) {
        double spread = draws.normal() * cv;
        double q = spread * spread;
        // This form of y loses no digits when q is large.
        double y = 1 / (1 + (q + Math.sqrt(q * q + 4 * q)) / 2);
        factors[t] = draws.uniform() <= 1 / (1 + y) ? y : 1 / y;
      }
      return factors;
    }
  }

  /** Modes 2 and 3: lognormal about a curve, with autocorrelation ρ. */
  record AboutCurve(Curve curve, double sigma, double rho, Conventions.Lognormal curveIs)
      implements Recruitment {
    public AboutCurve {
      if (!(sigma >= 0 && Math.abs(rho) < 1)) {
        throw new IllegalArgumentException(
            "σ must be from 0 up and ρ in (−1, 1), were " + sigma + " and " + rho);
      }
    }

    @Override
    public double expected(double ssb) {
      return curve.recruits(ssb);
    }

    /** exp(σ·e), with e(1) = z and e(t) = ρ·e(t − 1) + √(1 − ρ²)·z. */
    @Override
    public double[] factors(Draws draws, int years) {
      double shift = curveIs == Conventions.Lognormal.MEAN ? -sigma * sigma / 2 : 0;
      double[] factors = new double[years];
      double e = 0;
      for (int t = 0; t < years; t++) {
        e = t == 0 ? draws.normal() : rho * e + Math.sqrt(1 - rho * rho) * draws.normal();
        factors[t] = StrictMath.exp(sigma * e + shift);
      }
      return factors;
    }
  }
}
