package org.catchlimit.escapement.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The correlations of a Gaussian copula over q, v and M, and the weights that they give. */
public record Correlation(double qv, double qm, double vm) {
  public static final Correlation NONE = new Correlation(0, 0, 0);

  /** The most (q, v, M) cells that are given weights. */
  public static final long MOST_CELLS = 4_000_000;

  private static final double TOLERANCE = 1e-11;
  private static final double MOST_WORK = 2e9;
  private static final double SAFELY_EXPLAINED = 0.65;
  private static final double SAFE_CELLS_IN_LEVEL = 40_000;

  public boolean isPositiveDefinite() {
    return Math.abs(qv) < 1 && determinant() > 1e-12;
  }

  /** Φ⁻¹(p). */
  static double normalScore(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }

  /**
   * The copula's density exp(−z'(R⁻¹ − I)z / 2) at z = Φ⁻¹((i + ½)/N), rescaled along each axis in
   * turn until all levels of each weigh the same. The weights sum to 1; v runs fastest, then q.
   * Empty if the rescaling does not settle, as happens near a perfect correlation.
   */
  Optional<double[]> weights(int nq, int nv, int nm) {
    double[] zq = scores(nq);
    double[] zv = scores(nv);
    double[] zm = scores(nm);
    // Leaving out the I changes each level by a factor, which the rescaling undoes.
    double det = determinant();
    double byQv = (qv - qm * vm) / det;
    double byQm = (qm - qv * vm) / det;
    double byVm = (vm - qv * qm) / det;
    double[] weights = new double[nq * nv * nm];
    Arrays.setAll(
        weights,
        cell -> {
          double q = zq[cell / nv % nq];
          double v = zv[cell % nv];
          double m = zm[cell / (nv * nq)];
          return byQv * q * v
              + byQm * q * m
              + byVm * v * m
              - ((1 - vm * vm) * q * q + (1 - qm * qm) * v * v + (1 - qv * qv) * m * m) / (2 * det);
        });
    List<Axis> axes = List.of(new Axis(nq, nv), new Axis(nv, 1), new Axis(nm, nq * nv));
    axes.forEach(axis -> axis.liftPeaksToZero(weights));
    Arrays.setAll(weights, cell -> StrictMath.exp(weights[cell]));
    for (int round = 0; round < Math.min(200_000, MOST_WORK / weights.length); round++) {
      double worst = 0;
      for (Axis axis : axes) {
        worst = Math.max(worst, axis.even(weights));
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
  boolean surelySettles(int nq, int nv, int nm) {
    // The share of an unknown's variance that the other two explain is 1 − det R / (1 − r²),
    // where r is the correlation between those two.
    double weakest = Math.min(Math.abs(qv), Math.min(Math.abs(qm), Math.abs(vm)));
    double mostExplained = 1 - determinant() / (1 - weakest * weakest);
    double mostCellsInLevel = (double) nq * nv * nm / Math.min(nq, Math.min(nv, nm));
    return mostExplained <= SAFELY_EXPLAINED && mostCellsInLevel <= SAFE_CELLS_IN_LEVEL;
  }

  /** Whether knowing q and v says anything about M. */
  public boolean involvesM() {
    return qm != 0 || vm != 0;
  }

  private double determinant() {
    return 1 + 2 * qv * qm * vm - qv * qv - qm * qm - vm * vm;
  }

  private static double[] scores(int n) {
    return IntStream.range(0, n).mapToDouble(i -> normalScore((i + 0.5) / n)).toArray();
  }

  /** An axis with some levels, each of which covers runs of cells of one length. */
  private record Axis(int levels, int run) {
    /** Shifts log weights so that no level underflows as a whole. */
    void liftPeaksToZero(double[] logs) {
      double[] peaks = new double[levels];
      Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
      for (int cell = 0; cell < logs.length; cell++) {
        peaks[cell / run % levels] = Math.max(peaks[cell / run % levels], logs[cell]);
      }
      Arrays.setAll(logs, cell -> logs[cell] - peaks[cell / run % levels]);
    }

    /** Gives each level the same weight, and says how far off the worst was. */
    double even(double[] weights) {
      double[] sums = new double[levels];
      for (int start = 0, level = 0;
          start < weights.length;
          start += run, level = level + 1 == levels ? 0 : level + 1) {
        for (int cell = start; cell < start + run; cell++) {
          sums[level] += weights[cell] * levels;
        }
      }
      for (int start = 0, level = 0;
          start < weights.length;
          start += run, level = level + 1 == levels ? 0 : level + 1) {
        for (int cell = start; cell < start + run; cell++) {
          weights[cell] /= sums[level];
        }
      }
      return Arrays.stream(sums).map(sum -> Math.abs(sum - 1)).max().orElse(0);
    }
  }
}
