package org.catchlimit.projection.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Where a function of one variable is least. A scan comes first, as there may be several dips. */
final class Minimum {
  private static final int STEPS = 26;

  private Minimum() {}

  static double between(double low, double high, DoubleUnaryOperator function) {
    double step = (high - low) / STEPS;
    double best = low;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= STEPS; i++) {
      double x = Math.min(high, low + i * step);
      double value = function.applyAsDouble(x);
      if (value < least) {
        least = value;
        best = x;
      }
    }
    return new BrentOptimizer(1e-10, 1e-10)
        .optimize(
            new MaxEval(1000),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(Math.max(low, best - step), Math.min(high, best + step), best))
        .getPoint();
  }
}
