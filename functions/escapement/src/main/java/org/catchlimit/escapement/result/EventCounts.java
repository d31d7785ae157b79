package org.catchlimit.escapement.result;

import java.util.Arrays;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;

/**
 * The weight of the realizations that break each criterion, and each pair, for one catch. The
 * arrays follow the lists of the thresholds. Without a correlation, a weight is a count.
 */
public final class EventCounts {
  private final Thresholds thresholds;
  private long kept;
  private final long[] lowEscapement;
  private final long[] highRatio;
  private final long[][] both;

  public EventCounts(Thresholds thresholds) {
    this.thresholds = thresholds;
    lowEscapement = new long[thresholds.escapement().size()];
    highRatio = new long[thresholds.ratios().size()];
    both = new long[lowEscapement.length][highRatio.length];
  }

  /**
   * Adds realizations among which, of any two events, the rarer implies the other: those of one M.
   */
  public void addNested(long weight, long[] withLowEscapement, long[] withHighRatio) {
    kept += weight;
    addTo(lowEscapement, withLowEscapement);
    addTo(highRatio, withHighRatio);
    for (int t = 0; t < lowEscapement.length; t++) {
      for (int r = 0; r < highRatio.length; r++) {
        both[t][r] += Math.min(withLowEscapement[t], withHighRatio[r]);
      }
    }
  }

  public void writeTo(PartialWriter partial) {
    partial.count(kept).counts(lowEscapement).counts(highRatio);
    for (long[] row : both) {
      partial.counts(row);
    }
  }

  /** Adds the counts of another part of the grid. */
  public void addFrom(PartialReader partial) {
    kept += partial.count();
    addTo(lowEscapement, partial.counts());
    addTo(highRatio, partial.counts());
    for (long[] row : both) {
      addTo(row, partial.counts());
    }
  }

  public Risks risks() {
    return new Risks(
        thresholds,
        shares(lowEscapement),
        shares(highRatio),
        Arrays.stream(both).map(this::shares).toArray(double[][]::new));
  }

  private double[] shares(long[] weights) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, i -> (double) weights[i] / (double) kept);
    return shares;
  }

  private static void addTo(long[] sums, long[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }
}
