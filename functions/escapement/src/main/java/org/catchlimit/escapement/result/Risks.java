package org.catchlimit.escapement.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.catchlimit.escapement.model.Criterion;

/** The chance that one catch breaks each criterion, and each pair. */
public final class Risks {
  private final Thresholds thresholds;
  private final double[] lowEscapement;
  private final double[] highRatio;
  private final double[][] both;

  /** The arrays follow the lists of the thresholds. */
  Risks(Thresholds thresholds, double[] lowEscapement, double[] highRatio, double[][] both) {
    this.thresholds = thresholds;
    this.lowEscapement = lowEscapement;
    this.highRatio = highRatio;
    this.both = both;
  }

  /** The plain mean, as over years. */
  static Risks mean(List<Risks> all) {
    Risks first = all.get(0);
    double[][] both = new double[first.both.length][];
    Arrays.setAll(both, t -> mean(all, risks -> risks.both[t]));
    return new Risks(
        first.thresholds,
        mean(all, risks -> risks.lowEscapement),
        mean(all, risks -> risks.highRatio),
        both);
  }

  private static double[] mean(List<Risks> all, Function<Risks, double[]> part) {
    double[] sums = new double[part.apply(all.get(0)).length];
    for (Risks risks : all) {
      double[] values = part.apply(risks);
      Arrays.setAll(sums, i -> sums[i] + values[i]);
    }
    Arrays.setAll(sums, i -> sums[i] / all.size());
    return sums;
  }

  public double of(Criterion criterion) {
    return criterion.onEscapement()
        ? lowEscapement[position(thresholds.escapement(), criterion.threshold())]
        : highRatio[position(thresholds.ratios(), criterion.threshold())];
  }

  /** The chance that escapement is below one threshold and F/M above another, at once. */
  public double joint(double escapement, double fOverM) {
    return both[position(thresholds.escapement(), escapement)][
        position(thresholds.ratios(), fOverM)];
  }

  private static int position(List<Double> counted, double threshold) {
    int index = counted.indexOf(threshold);
    if (index < 0) {
      throw new IllegalArgumentException("no risk was counted at " + threshold);
    }
    return index;
  }
}
