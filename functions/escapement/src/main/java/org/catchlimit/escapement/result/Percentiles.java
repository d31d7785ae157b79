package org.catchlimit.escapement.result;

import java.util.Arrays;
import org.catchlimit.core.partial.Sketch;

/** The percentiles 0%, 1% … 100% of one distribution. */
public final class Percentiles {
  public static final int COUNT = 101;
  private final double[] values;

  public Percentiles(double[] values) {
    if (values.length != COUNT) {
      throw new IllegalArgumentException("need " + COUNT + " percentiles, had " + values.length);
    }
    this.values = values;
  }

  public double at(int percent) {
    return values[percent];
  }

  public double median() {
    return at(50);
  }

  /** All of them. Not to be changed. */
  public double[] values() {
    return values;
  }

  /** Within the sketch's accuracy. */
  public static Percentiles of(Sketch sketch, boolean weighted) {
    return of(sketch.count(), weighted, sketch::valuesAt);
  }

  /**
   * With equal weights, R's default rule (type 7): between the values at rank (n − 1) p and the
   * next. Otherwise the least value whose cumulative weight reaches p.
   */
  public static Percentiles of(long total, boolean weighted, ValuesAtRanks valuesAt) {
    long[] ranks = new long[2 * COUNT];
    int[] firstOf = new int[COUNT];
    int count = 0;
    for (int percent = 0; percent < COUNT; percent++) {
      long rank =
          weighted ? Math.max(0, (total * percent + 99) / 100 - 1) : (total - 1) * percent / 100;
      if (count == 0 || ranks[count - 1] < rank) {
        ranks[count++] = rank;
      }
      firstOf[percent] = ranks[count - 1] == rank ? count - 1 : count - 2;
      if (fraction(total, weighted, percent) > 0 && ranks[count - 1] == rank) {
        ranks[count++] = rank + 1;
      }
    }
    double[] ranked = valuesAt.apply(Arrays.copyOf(ranks, count));
    double[] values = new double[COUNT];
    for (int percent = 0; percent < COUNT; percent++) {
      double h = fraction(total, weighted, percent);
      double low = ranked[firstOf[percent]];
      values[percent] =
          h == 0 || ranked[firstOf[percent] + 1] == low
              ? low
              : (1 - h) * low + h * ranked[firstOf[percent] + 1];
    }
    return new Percentiles(values);
  }

  private static double fraction(long total, boolean weighted, int percent) {
    return weighted ? 0 : (double) ((total - 1) * percent % 100) / 100;
  }

  /** Gives the values at ascending ranks. */
  @FunctionalInterface
  public interface ValuesAtRanks {
    double[] apply(long[] ranks);
  }
}
