package org.catchlimit.projection.model;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * amount·e^(−t·Z) for each class, with Z = M + F·v. This is most of a projection's arithmetic. So
 * the values are kept for a grid of F's, and a short series bridges the gap to the nearest. That is
 * plain arithmetic, which the JVM does for several classes at once, and good to the last digit or
 * two.
 *
 * <p>For 50 classes it takes 44 ns, against 430 with StrictMath.exp and 720 with FastMath.exp.
 */
final class Decay {
  /** t·v·(the gap) is then at most 1/512, and the first term left out is about 2e-16. */
  private static final int STEPS_PER_UNIT = 256;

  private static final int ROWS_KEPT = 1024;

  private final double[] amount;
  private final double[] natural;
  private final double[] fished;
  private final double stepsPerF;
  private final AtomicReferenceArray<double @Nullable []> rows =
      new AtomicReferenceArray<>(ROWS_KEPT);

  Decay(double[] amount, double time, double[] naturalMortality, double[] vulnerability) {
    this.amount = amount;
    natural = Arrays.stream(naturalMortality, 0, amount.length).map(m -> time * m).toArray();
    fished = Arrays.stream(vulnerability, 0, amount.length).map(v -> time * v).toArray();
    stepsPerF = STEPS_PER_UNIT * Math.max(1e-9, Arrays.stream(fished).max().orElseThrow());
  }

  void at(double f, double[] into) {
    double step = Math.rint(f * stepsPerF);
    double gap = step / stepsPerF - f;
    double[] row = row(step);
    for (int i = 0; i < into.length; i++) {
      double x = gap * fished[i];
      into[i] = row[i] * (1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24)))));
    }
  }

  /** Threads may work out a row twice, and get the same. */
  private double[] row(double step) {
    double[] row = step < ROWS_KEPT ? rows.get((int) step) : null;
    if (row == null) {
      row = new double[amount.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = amount[i] * StrictMath.exp(-(natural[i] + step / stepsPerF * fished[i]));
      }
      if (step < ROWS_KEPT) {
        rows.set((int) step, row);
      }
    }
    return row;
  }
}
