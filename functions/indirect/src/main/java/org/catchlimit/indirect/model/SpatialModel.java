package org.catchlimit.indirect.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Fishing mortality from the area swept. q is gear efficiency, and γ the ratio of catch rates at
 * which a vessel moves on.
 */
public final class SpatialModel {
  /** Each cell's TS / A in ascending order, and sums of TS and TS²/A over the cells before each. */
  private final double[] coverage;

  private final double[] sweptBefore;
  private final double[] weightedBefore;

  public SpatialModel(List<Effort.Cell> cells) {
    List<Effort.Cell> sorted =
        cells.stream()
            .sorted(Comparator.comparingDouble(cell -> cell.swept() / cell.area()))
            .toList();
    coverage = sorted.stream().mapToDouble(cell -> cell.swept() / cell.area()).toArray();
    sweptBefore = new double[coverage.length + 1];
    weightedBefore = new double[coverage.length + 1];
    for (int i = 0; i < coverage.length; i++) {
      sweptBefore[i + 1] = sweptBefore[i] + sorted.get(i).swept();
      weightedBefore[i + 1] = weightedBefore[i] + sorted.get(i).swept() * coverage[i];
    }
  }

  /** Av = −q TS / ln γ, in nm², over all cells. */
  public double virtualArea(double q, double gamma) {
    return -q * sweptBefore[coverage.length] / StrictMath.log(gamma);
  }

  /** Σ F Av / Σ Av, where a cell's F = min(−ln γ, q TS / A). Its Av is in proportion to its TS. */
  public double meanF(double q, double gamma) {
    double most = -StrictMath.log(gamma);
    int found = Arrays.binarySearch(coverage, most / q);
    int under = found < 0 ? -found - 1 : found;
    double total = sweptBefore[coverage.length];
    return (q * weightedBefore[under] + most * (total - sweptBefore[under])) / total;
  }

  /** F θ / (θ + (1 − θ) φ): θ is the share of habitat fished, φ the density outside over inside. */
  public static double wholeStockF(double meanF, double theta, double phi) {
    return meanF * theta / (theta + (1 - theta) * phi);
  }
}
