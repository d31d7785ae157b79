package org.catchlimit.indirect.model;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * A misfit as a function of one number, from 0 (an endless stock) to 1 (nothing left). Both
 * likelihoods come down to this, so the search is bounded and needs no starting value.
 */
record Profile(UnivariateFunction misfit) {
  private static final int STEPS = 200;
  private static final int MOST_TRIES = 10_000;

  /** Nearer than this to an end is at it. */
  private static final double EDGE = 1e-6;

  /** Where the misfit is least: exactly 0 or 1 if it falls all the way to that end. */
  double best() {
    int step = 0;
    double least = misfit.value(0);
    for (int i = 1; i <= STEPS; i++) {
      double value = misfit.value((double) i / STEPS);
      if (value < least) {
        least = value;
        step = i;
      }
    }
    double best =
        new BrentOptimizer(1e-11, 1e-13)
            .optimize(
                new MaxEval(MOST_TRIES),
                new UnivariateObjectiveFunction(misfit),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(0, step - 1.0) / STEPS,
                    Math.min(STEPS, step + 1.0) / STEPS,
                    (double) step / STEPS))
            .getPoint();
    return best < EDGE ? 0 : best > 1 - EDGE ? 1 : best;
  }

  /** Where the misfit reaches a level on the way from the best point to an end; or that end. */
  double reaches(double level, double best, double end) {
    return misfit.value(end) <= level
        ? end
        : new BrentSolver(1e-14, 1e-14, 0)
            .solve(
                MOST_TRIES, x -> misfit.value(x) - level, Math.min(best, end), Math.max(best, end));
  }
}
