package org.catchlimit.escapement.model;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
public final class Normal {
  private Normal() {}

  /** z = Φ⁻¹(p) = √2 erf⁻¹(2p − 1). */
  public static double score(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }
}
