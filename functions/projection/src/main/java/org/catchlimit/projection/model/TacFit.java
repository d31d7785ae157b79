package org.catchlimit.projection.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Fits the TAC model by damped Newton steps. The objective is no sum of squares and θ is bounded,
 * which leaves Commons Math only its slow searches without derivatives.
 *
 * <p>On the Bering Sea example, BOBYQA takes 16 s to reach the objective that this reaches in 0.08
 * s.
 *
 * @param nodes m; θ has rows 0 to m
 * @param weight W, on the fit to the shares
 * @param groupPenalty λ1, on roughness across groups
 * @param nodePenalty λ2, on roughness down the rows
 */
public record TacFit(int nodes, double weight, double groupPenalty, double nodePenalty) {
  public static final double BOUND = 8;
  private static final int MOST_STEPS = 2000;
  private static final double LEAST_DAMPING = 1e-7;

  public TacFit {
    if (!(nodes >= 1 && weight > 0 && groupPenalty >= 0 && nodePenalty >= 0)) {
      throw new IllegalArgumentException(
          "a fit needs a node, a weight above 0 and penalties from 0 up");
    }
  }

  /** The best θ, row after row; nothing if the steps do not settle. */
  public Optional<double[]> solve(TacHistory history) {
    double[] theta = new double[(nodes + 1) * history.groups().size()];
    var here = new TacObjective(history, this, theta);
    double damping = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] next = step(theta, here, damping);
      var there = new TacObjective(history, this, next);
      double gain = here.total() - there.total();
      if (gain > 0) {
        theta = next;
        here = there;
      }
      boolean gainIsRounding = gain > 0 && gain < 1e-12 * (1 + here.total()) && damping <= 1e-4;
      boolean noStepGains = !(gain > 0) && damping > 1e12;
      if (gainIsRounding || noStepGains) {
        return Optional.of(theta);
      }
      damping = gain > 0 ? Math.max(LEAST_DAMPING, damping / 10) : damping * 10;
    }
    return Optional.empty();
  }

  /** Solves (curvature + damping)·step = −gradient, for the values not pressed against a bound. */
  private static double[] step(double[] theta, TacObjective here, double damping) {
    int[] free =
        IntStream.range(0, theta.length)
            .filter(i -> Math.abs(theta[i]) < BOUND || theta[i] * here.gradient[i] >= 0)
            .toArray();
    double[] next = theta.clone();
    if (free.length == 0) {
      return next;
    }
    var matrix = new Array2DRowRealMatrix(here.curvature, false).getSubMatrix(free, free);
    for (int i = 0; i < free.length; i++) {
      matrix.addToEntry(i, i, damping);
    }
    var slope =
        new ArrayRealVector(Arrays.stream(free).mapToDouble(i -> here.gradient[i]).toArray());
    double[] step = new LUDecomposition(matrix, 0).getSolver().solve(slope).toArray();
    for (int i = 0; i < free.length; i++) {
      next[free[i]] = Math.max(-BOUND, Math.min(BOUND, theta[free[i]] - step[i]));
    }
    return next;
  }
}
