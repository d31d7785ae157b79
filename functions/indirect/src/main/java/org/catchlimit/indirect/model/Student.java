package org.catchlimit.indirect.model;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's t for a fit of two parameters to n periods. */
final class Student {
  private final TDistribution distribution;

  Student(int periods) {
    distribution = new TDistribution(null, periods - 2, 1e-13);
  }

  /** t(0.975, n − 2). */
  double critical() {
    return distribution.inverseCumulativeProbability(0.975);
  }

  double twoSidedP(double t) {
    return Double.isNaN(t) ? 1 : 2 * distribution.cumulativeProbability(-Math.abs(t));
  }
}
