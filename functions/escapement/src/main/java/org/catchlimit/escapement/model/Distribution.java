package org.catchlimit.escapement.model;

import org.apache.commons.math3.distribution.BetaDistribution;

/** How a parameter is spread between its Min and Max. */
public sealed interface Distribution {
  /** The value below which a share p lies. */
  double quantile(double p, double min, double max);

  /** Every value is as likely as any other. */
  record Uniform() implements Distribution {
    @Override
    public double quantile(double p, double min, double max) {
      return min + p * (max - min);
    }
  }

  /** A beta distribution, scaled to Min..Max. */
  record Beta(double alpha, double beta) implements Distribution {
    public Beta {
      if (!(alpha > 0 && beta > 0)) {
        throw new IllegalArgumentException("need shapes above 0, had " + alpha + " and " + beta);
      }
    }

    @Override
    public double quantile(double p, double min, double max) {
      return min
          + new BetaDistribution(null, alpha, beta, 1e-15).inverseCumulativeProbability(p)
              * (max - min);
    }
  }

  /** A triangle with its peak at the mode, which is in the parameter's own units. */
  record Triangular(double mode) implements Distribution {
    @Override
    public double quantile(double p, double min, double max) {
      double range = max - min;
      return p * range < mode - min
          ? min + Math.sqrt(p * range * (mode - min))
          : max - Math.sqrt((1 - p) * range * (max - mode));
    }
  }
}
