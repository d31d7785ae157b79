package org.catchlimit.core.math;

import java.util.stream.DoubleStream;

/**
 * Sums and means whose last bit is the same on every Java. Those of {@link DoubleStream} promise
 * neither an order nor a method, and have changed between releases.
 */
public final class Sums {
  private Sums() {}

  /** Kahan's compensated sum, from first to last. */
  public static double of(double[] values) {
    double sum = 0;
    double excess = 0;
    double uncompensated = 0;
    for (double value : values) {
      double corrected = value - excess;
      double next = sum + corrected;
      excess = (next - sum) - corrected;
      sum = next;
      uncompensated += value;
    }
    double total = sum - excess;
    // An infinite term makes the excess NaN, though the sum is plainly infinite.
    return Double.isNaN(total) && Double.isInfinite(uncompensated) ? uncompensated : total;
  }

  public static double of(DoubleStream values) {
    return of(values.toArray());
  }

  /** The sum over the count; NaN if there are no values. */
  public static double mean(double[] values) {
    return of(values) / values.length;
  }

  public static double mean(DoubleStream values) {
    return mean(values.toArray());
  }
}
