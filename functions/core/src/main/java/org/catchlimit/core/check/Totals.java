package org.catchlimit.core.check;

import java.util.Arrays;
import java.util.List;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;

/**
 * Finds a total or a mean that has no label, by its being the sum or the mean of the other rows.
 */
public final class Totals {
  /** With fewer other rows, a match is too likely by chance. */
  private static final int LEAST_OTHERS = 3;

  private static final int SURE_OTHERS = 5;

  /** What rounding may have done to a sum or a mean, as a share of it. */
  private static final double ROUNDING = 5e-4;

  private enum Kind {
    SUM,
    MEAN,
    NEITHER
  }

  private Totals() {}

  /**
   * Looks at the first and the last row. A sum of many rows in several columns is no accident, and
   * is refused. Less than that gets a warning.
   */
  public static void check(List<Measurements> columns, Problems problems) {
    List<Long> rows =
        columns.stream().flatMap(column -> column.values.keySet().stream()).sorted().toList();
    if (!rows.isEmpty()) {
      check(rows.get(0), columns, problems);
      check(rows.get(rows.size() - 1), columns, problems);
    }
  }

  private static void check(long row, List<Measurements> columns, Problems problems) {
    List<Measurements> sums = where(Kind.SUM, row, columns);
    List<Measurements> means = where(Kind.MEAN, row, columns);
    if (sums.size() >= 2 && sums.get(0).values.size() > SURE_OTHERS) {
      problems.error(
          sums.get(0).place(row),
          "this row is a total: its "
              + names(sums)
              + " are the sums of the other rows. Remove it, or start it with #.");
    } else if (!sums.isEmpty()
        && (sums.size() + means.size() > 1 || sums.get(0).values.size() > LEAST_OTHERS + 1)) {
      problems.warnFirst(
          sums.get(0).place(row),
          "the "
              + sums.get(0).name
              + " here is the sum of the other rows, and is used as data. If it is a total, remove it.");
    } else if (means.size() >= 2) {
      problems.warnFirst(
          means.get(0).place(row),
          "the "
              + names(means)
              + " here are the means of the other rows, and are used as data. If the row is a mean or a placeholder, remove it.");
    }
  }

  private static List<Measurements> where(Kind kind, long row, List<Measurements> columns) {
    return columns.stream().filter(column -> kindOf(row, column) == kind).toList();
  }

  private static Kind kindOf(long row, Measurements column) {
    double value = column.at(row);
    double[] others =
        column.values.keySet().stream()
            .filter(other -> other != row)
            .mapToDouble(column::at)
            .toArray();
    if (!(value > 0) || Arrays.stream(others).filter(x -> x > 0).count() < LEAST_OTHERS) {
      return Kind.NEITHER;
    }
    double sum = Sums.of(others);
    if (Math.abs(value - sum) <= ROUNDING * sum) {
      return Kind.SUM;
    }
    // A large mean is often shown as a whole number.
    double mean = sum / others.length;
    boolean isMean =
        Math.abs(value - mean) <= ROUNDING * mean || (mean >= 20 && value == Math.rint(mean));
    return isMean && Arrays.stream(others).noneMatch(other -> other == value)
        ? Kind.MEAN
        : Kind.NEITHER;
  }

  private static String names(List<Measurements> columns) {
    return Words.and(columns.stream().map(column -> column.name).toList());
  }
}
