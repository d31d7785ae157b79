package org.catchlimit.indirect.model;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The two ends of what is thought possible. Bounds that cross leave the low above the high. */
public record Range(double low, double high) {
  /** From the least of some values to the greatest. */
  public static Range of(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return new Range(all.getMin(), all.getMax());
  }

  public DoubleStream ends() {
    return DoubleStream.of(low, high);
  }
}
