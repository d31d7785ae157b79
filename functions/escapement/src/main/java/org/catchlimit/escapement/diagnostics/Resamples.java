package org.catchlimit.escapement.diagnostics;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.util.KthSelector;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.result.Firmness;

/**
 * Records of as many years as the real one, drawn from it with replacement. The draws are seeded,
 * and every question is asked of the same ones.
 */
public final class Resamples {
  /** java.util.Random gives the same numbers from it on every Java. */
  private static final long SEED = 20_230_301;

  private final int years;

  /** By year, how often each resample has it. */
  private final double[][] timesDrawn;

  public Resamples(int years) {
    this.years = years;
    timesDrawn = new double[years][Firmness.RESAMPLES];
    var random = new Random(SEED);
    for (int resample = 0; resample < Firmness.RESAMPLES; resample++) {
      for (int draw = 0; draw < years; draw++) {
        timesDrawn[random.nextInt(years)][resample]++;
      }
    }
  }

  /** Each resample's mean of a quota's yearly risks. */
  double[] risks(double[] yearly) {
    double[] means = new double[Firmness.RESAMPLES];
    for (int year = 0; year < years; year++) {
      addTimes(means, timesDrawn[year], yearly[year] / years);
    }
    return means;
  }

  /** The share of resamples in which a quota with these yearly risks is acceptable. */
  public double shareWithin(double[] yearly, AcceptableRisk acceptable) {
    return (double) Arrays.stream(risks(yearly)).filter(acceptable::allows).count()
        / Firmness.RESAMPLES;
  }

  /**
   * The risk whose limit quota is a given point of the resampled limits.
   *
   * <p>A resample's limit is at least H just when its risk at H is acceptable. So the k-th lowest
   * of B limits is the largest H at which the k-th highest of B risks is acceptable: one search,
   * and not B.
   */
  double riskForPoint(double[] yearly, double point) {
    int k = (int) Math.round(point * Firmness.RESAMPLES);
    return new KthSelector().select(risks(yearly), null, Firmness.RESAMPLES - k);
  }

  private static void addTimes(double[] sums, double[] values, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i] * factor;
    }
  }
}
