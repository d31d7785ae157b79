package org.catchlimit.escapement.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Baranov's catch equation over one season, solved for F. */
final class CatchEquation {
  private CatchEquation() {}

  /** The F at which catch = F/Z × (e^Z − 1) × Bend. */
  static double fFromEnd(double catchTonnes, double endBiomass, double m) {
    return solve(f -> f / (f + m) * StrictMath.expm1(f + m) * endBiomass, catchTonnes);
  }

  /** The F at which catch = F/Z × (1 − e^−Z) × B0. No finite F takes all of B0. */
  static double fFromStart(double catchTonnes, double startBiomass, double m) {
    if (catchTonnes >= startBiomass) {
      return Double.POSITIVE_INFINITY;
    }
    return solve(f -> f / (f + m) * -StrictMath.expm1(-(f + m)) * startBiomass, catchTonnes);
  }

  /** The catch is 0 at F = 0 and rises with F, so one F gives the catch that is wanted. */
  private static double solve(DoubleUnaryOperator catchAt, double wanted) {
    if (wanted == 0) {
      return 0;
    }
    double highF = 1;
    while (catchAt.applyAsDouble(highF) < wanted) {
      highF *= 2;
    }
    var toTheLastDigit = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);
    return toTheLastDigit.solve(1000, f -> catchAt.applyAsDouble(f) - wanted, 0, highF);
  }
}
