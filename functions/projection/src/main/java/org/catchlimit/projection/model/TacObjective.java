package org.catchlimit.projection.model;

import java.util.stream.IntStream;

/** What the TAC fit minimises, at one θ, with its gradient and its Gauss-Newton curvature. */
public final class TacObjective {
  /**
   * The objective's value, and the four parts that sum to it.
   *
   * @param fit the gap between fitted and observed shares
   * @param groupPenalty for roughness across groups
   * @param nodePenalty for roughness down the rows
   * @param abcPenalty for TACs near or above their ABCs
   */
  public record Parts(
      double total, double fit, double groupPenalty, double nodePenalty, double abcPenalty) {}

  private static final double ABC_WEIGHT = 0.2;
  private static final double ABC_MARGIN = 0.2;
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  final double[] gradient;
  final double[][] curvature;
  private double fit;
  private double groupPenalty;
  private double nodePenalty;
  private double abcPenalty;

  /** θ is given row after row. */
  public TacObjective(TacHistory history, TacFit weights, double[] theta) {
    gradient = new double[theta.length];
    curvature = new double[theta.length][theta.length];
    TacModel model = history.model(theta);
    int groups = model.groups();
    for (int year = 0; year < history.years().size(); year++) {
      double[] abcs = history.abcs()[year];
      // Where in θ each group's coefficient for this year's ABC lies.
      int[] used =
          IntStream.range(0, groups).map(j -> model.row(j, abcs[j]) * groups + j).toArray();
      double[] p = model.shares(abcs);
      addFit(weights.weight(), history.shares()[year], p, used);
      addAbcPenalty(abcs, p, used);
    }
    int rows = theta.length / groups;
    for (int row = 0; row < rows; row++) {
      for (int group = 0; group < groups; group++) {
        int first = row * groups + group;
        if (group + 2 < groups) {
          groupPenalty += addRoughness(weights.groupPenalty(), theta, first, 1);
        }
        if (row + 2 < rows) {
          nodePenalty += addRoughness(weights.nodePenalty(), theta, first, groups);
        }
      }
    }
  }

  public double total() {
    return fit + groupPenalty + nodePenalty + abcPenalty;
  }

  public Parts parts() {
    return new Parts(total(), fit, groupPenalty, nodePenalty, abcPenalty);
  }

  /** W·Σ o·ln(o/p). */
  private void addFit(double weight, double[] observed, double[] p, int[] used) {
    for (int j = 0; j < p.length; j++) {
      fit += observed[j] == 0 ? 0 : weight * observed[j] * StrictMath.log(observed[j] / p[j]);
      gradient[used[j]] += weight * (p[j] - observed[j]);
      for (int l = 0; l < p.length; l++) {
        curvature[used[j]][used[l]] += weight * shareSlope(p, j, l);
      }
    }
  }

  /** 0.2·Σ min(0, X − 2p − 0.2)². */
  private void addAbcPenalty(double[] abcs, double[] p, int[] used) {
    double[] slopes = new double[p.length];
    for (int j = 0; j < p.length; j++) {
      double shortfall = abcs[j] - TacModel.CAP * p[j] - ABC_MARGIN;
      if (shortfall < 0) {
        for (int l = 0; l < p.length; l++) {
          slopes[l] = -TacModel.CAP * shareSlope(p, j, l);
        }
        abcPenalty += addSquare(ABC_WEIGHT, shortfall, used, slopes);
      }
    }
  }

  /** λ·(second difference of three values of θ, a stride apart)². */
  private double addRoughness(double weight, double[] theta, int first, int stride) {
    int[] used = {first, first + stride, first + 2 * stride};
    return addSquare(
        weight, theta[used[0]] - 2 * theta[used[1]] + theta[used[2]], used, SECOND_DIFFERENCE);
  }

  private double addSquare(double weight, double residual, int[] used, double[] slopes) {
    for (int a = 0; a < used.length; a++) {
      gradient[used[a]] += 2 * weight * residual * slopes[a];
      for (int b = 0; b < used.length; b++) {
        curvature[used[a]][used[b]] += 2 * weight * (slopes[a] * slopes[b]);
      }
    }
    return weight * residual * residual;
  }

  /** The change in group j's share with the θ of group l. */
  private static double shareSlope(double[] p, int j, int l) {
    return j == l ? p[j] * (1 - p[j]) : -p[j] * p[l];
  }
}
