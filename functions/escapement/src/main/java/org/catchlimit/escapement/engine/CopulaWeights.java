package org.catchlimit.escapement.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Normal;

/**
 * The weights of the model's Copula for up to millions of cells, and up to nearly perfect
 * correlations. They stand in one array, in the order of {@link Grid#cell}.
 */
record CopulaWeights(Correlation r, int nq, int nv, int nm) {
  private static final double TOLERANCE = 1e-11;
  private static final double MOST_ROUNDS = 200_000;
  private static final double MOST_CELLS_VISITED = 2e9;
  private static final double SAFELY_EXPLAINED = 0.65;
  private static final double SAFE_CELLS_IN_LEVEL = 40_000;

  static CopulaWeights of(Assumptions grid) {
    return new CopulaWeights(grid.correlation(), grid.q().n(), grid.v().n(), grid.m().n());
  }

  /** They sum to 1. Empty if evening out does not settle, as happens near a perfect correlation. */
  Optional<double[]> shares() {
    double[] weights = logDensities();
    List<Axis> axes = List.of(new Axis(nq, nv), new Axis(nv, 1), new Axis(nm, nq * nv));
    axes.forEach(axis -> axis.liftPeaksToZero(weights));
    Arrays.setAll(weights, cell -> StrictMath.exp(weights[cell]));
    for (int round = 0;
        round < Math.min(MOST_ROUNDS, MOST_CELLS_VISITED / weights.length);
        round++) {
      double worst = 0;
      for (Axis axis : axes) {
        worst = Math.max(worst, axis.evenOut(weights));
      }
      if (worst < TOLERANCE) {
        return Optional.of(weights);
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the weights are known to settle without working them out. They do so in a small part of
   * the rounds allowed when no unknown is mostly explained by the other two, and when a level has
   * too few cells for the rounding of its sum to reach the tolerance.
   */
  boolean surelySettle() {
    // The share of an unknown's variance that the other two explain is 1 − det R / (1 − r²),
    // where r is the correlation between those two.
    double weakest = Math.min(Math.abs(r.qv()), Math.min(Math.abs(r.qm()), Math.abs(r.vm())));
    double mostExplained = 1 - r.determinant() / (1 - weakest * weakest);
    double mostCellsInLevel = (double) nq * nv * nm / Math.min(nq, Math.min(nv, nm));
    return mostExplained <= SAFELY_EXPLAINED && mostCellsInLevel <= SAFE_CELLS_IN_LEVEL;
  }

  /**
   * −z'R⁻¹z / 2. The model's further z'z / 2 is one factor for each level, which evening out
   * undoes.
   */
  private double[] logDensities() {
    double qv = r.qv();
    double qm = r.qm();
    double vm = r.vm();
    double det = r.determinant();
    double byQv = (qv - qm * vm) / det;
    double byQm = (qm - qv * vm) / det;
    double byVm = (vm - qv * qm) / det;
    double[] qScores = scores(nq);
    double[] vScores = scores(nv);
    double[] logs = new double[nq * nv * nm];
    int cell = 0;
    for (double m : scores(nm)) {
      for (double q : qScores) {
        for (double v : vScores) {
          double squares = (1 - vm * vm) * q * q + (1 - qm * qm) * v * v + (1 - qv * qv) * m * m;
          logs[cell++] = byQv * q * v + byQm * q * m + byVm * v * m - squares / (2 * det);
        }
      }
    }
    return logs;
  }

  private static double[] scores(int levels) {
    return IntStream.range(0, levels).mapToDouble(i -> Normal.score((i + 0.5) / levels)).toArray();
  }

  /**
   * One unknown's place in the array.
   *
   * @param stride how many cells in a row share a level of it
   */
  private record Axis(int levels, int stride) {
    /** Shifts log weights so that no level underflows as a whole. */
    void liftPeaksToZero(double[] logs) {
      double[] peaks = new double[levels];
      Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
      for (int cell = 0; cell < logs.length; cell++) {
        peaks[levelOf(cell)] = Math.max(peaks[levelOf(cell)], logs[cell]);
      }
      Arrays.setAll(logs, cell -> logs[cell] - peaks[levelOf(cell)]);
    }

    /** Gives each level the same weight, and says how far off the worst was. */
    double evenOut(double[] weights) {
      double[] timesItsShare = new double[levels];
      for (int start = 0, level = 0;
          start < weights.length;
          start += stride, level = after(level)) {
        for (int cell = start; cell < start + stride; cell++) {
          timesItsShare[level] += weights[cell] * levels;
        }
      }
      for (int start = 0, level = 0;
          start < weights.length;
          start += stride, level = after(level)) {
        for (int cell = start; cell < start + stride; cell++) {
          weights[cell] /= timesItsShare[level];
        }
      }
      return Arrays.stream(timesItsShare).map(times -> Math.abs(times - 1)).max().orElse(0);
    }

    private int levelOf(int cell) {
      return cell / stride % levels;
    }

    /** Quicker than {@link #levelOf}, which divides. */
    private int after(int level) {
      return level + 1 == levels ? 0 : level + 1;
    }
  }
}
