package org.catchlimit.escapement.model;

import java.util.List;

/** The correlations among q, v and M: those of their normal scores, as in a Gaussian copula. */
public record Correlation(double qv, double qm, double vm) {
  public static final Correlation NONE = new Correlation(0, 0, 0);

  public Correlation {
    if (!canHoldTogether(qv, qm, vm)) {
      throw new IllegalArgumentException("not positive definite: " + List.of(qv, qm, vm));
    }
  }

  /** Whether their matrix R is positive definite. */
  public static boolean canHoldTogether(double qv, double qm, double vm) {
    return Math.abs(qv) < 1 && determinant(qv, qm, vm) > 1e-12;
  }

  /** Whether knowing q and v says anything about M. */
  public boolean involvesM() {
    return qm != 0 || vm != 0;
  }

  /** det R. */
  public double determinant() {
    return determinant(qv, qm, vm);
  }

  private static double determinant(double qv, double qm, double vm) {
    return 1 + 2 * qv * qm * vm - qv * qv - qm * qm - vm * vm;
  }
}
