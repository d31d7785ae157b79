package org.catchlimit.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.catchlimit.report.chart.Axis;

/**
 * Gives charts that a reader sets side by side one axis, so that a length means the same in all.
 */
public final class SharedAxis {
  private SharedAxis() {}

  /** The axis, made to take in the least and the greatest of all the charts' values. */
  public static Axis over(Axis axis, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0 ? axis : axis.including(range.getMin()).including(range.getMax());
  }
}
