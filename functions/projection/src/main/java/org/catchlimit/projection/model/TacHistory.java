package org.catchlimit.projection.model;

import java.util.Arrays;
import java.util.List;

/**
 * Past ABCs and TACs, with a row for each year and a column for each group.
 *
 * @param abcs in millions of tonnes
 * @param shares of the year's total TAC; each row sums to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TacHistory(
    List<Integer> years, List<String> groups, double[][] abcs, double[][] shares) {

  public TacHistory {
    for (double[][] table : List.of(abcs, shares)) {
      int width = groups.size();
      if (table.length != years.size()
          || Arrays.stream(table).anyMatch(row -> row.length != width)) {
        throw new IllegalArgumentException("every year needs an ABC and a share for every group");
      }
    }
  }

  /** The model with θ given row after row. */
  public TacModel model(double[] theta) {
    int width = groups.size();
    double[] largest = new double[width];
    for (double[] year : abcs) {
      Arrays.setAll(largest, j -> Math.max(largest[j], year[j]));
    }
    double[][] rows = new double[theta.length / width][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(theta, i * width, (i + 1) * width));
    return new TacModel(largest, rows);
  }
}
