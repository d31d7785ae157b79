package org.catchlimit.projection.model;

import java.util.Arrays;

/**
 * The groups' shares of the total allowable catch (TAC), given their ABCs in millions of tonnes.
 *
 * @param largest Xmax, each group's largest past ABC
 * @param theta rows 0 to m, each with a value for each group
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TacModel(double[] largest, double[][] theta) {
  /** The cap on the Bering Sea and Aleutians, in millions of tonnes. */
  public static final double CAP = 2;

  public TacModel {
    int width = largest.length;
    if (theta.length == 0 || Arrays.stream(theta).anyMatch(row -> row.length != width)) {
      throw new IllegalArgumentException("θ needs a row, and each row a value for each group");
    }
  }

  public int groups() {
    return largest.length;
  }

  /** The row of θ that applies at a group's ABC X: i = min(m, floor(m·X/Xmax)). */
  int row(int group, double abc) {
    int m = theta.length - 1;
    return Math.min(m, (int) (m * (abc / largest[group])));
  }

  /** p is in proportion to (X/Xmax)·exp(θ[i]), and all 0 if all ABCs are. */
  public double[] shares(double[] abcs) {
    double[] shares = new double[abcs.length];
    double sum = 0;
    for (int j = 0; j < abcs.length; j++) {
      shares[j] = abcs[j] / largest[j] * StrictMath.exp(theta[row(j, abcs[j])][j]);
      sum += shares[j];
    }
    for (int j = 0; j < abcs.length && sum > 0; j++) {
      shares[j] /= sum;
    }
    return shares;
  }
}
