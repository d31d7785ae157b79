package org.catchlimit.escapement.model;

import java.util.Arrays;
import java.util.List;

/**
 * The chance of each event and of each pair. They stand in a table with a row for each escapement
 * threshold and a column for each F/M threshold; row 0 and column 0 mean "no condition".
 */
public final class Risks {
  private final Thresholds thresholds;
  private final List<Double> ratios;
  private final double[] shares;

  private Risks(Thresholds thresholds, double[] shares) {
    this.thresholds = thresholds;
    this.shares = shares;
    ratios = thresholds.ratios();
  }

  /** From counts in the same layout, whose first is therefore the total. */
  public static Risks of(Thresholds thresholds, long[] counts) {
    double[] shares = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      shares[i] = (double) counts[i] / (double) counts[0];
    }
    return new Risks(thresholds, shares);
  }

  /** The plain mean, as over years. */
  public static Risks mean(List<Risks> all) {
    double[] sums = new double[all.get(0).shares.length];
    for (Risks risks : all) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += risks.shares[i];
      }
    }
    Arrays.setAll(sums, i -> sums[i] / all.size());
    return new Risks(all.get(0).thresholds, sums);
  }

  public double of(Criterion criterion) {
    return shares[
        criterion.onEscapement() ? row(criterion.threshold()) : column(criterion.threshold())];
  }

  /** The chance that escapement is below one threshold and F/M above another, at once. */
  public double joint(double escapement, double fOverM) {
    return shares[row(escapement) + column(fOverM)];
  }

  private int row(double escapement) {
    return position(thresholds.escapement(), escapement) * (ratios.size() + 1);
  }

  private int column(double fOverM) {
    return position(ratios, fOverM);
  }

  private static int position(List<Double> counted, double threshold) {
    int index = counted.indexOf(threshold);
    if (index < 0) {
      throw new IllegalArgumentException("no risk was counted at " + threshold);
    }
    return index + 1;
  }
}
