package org.catchlimit.indirect.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.catchlimit.core.math.Sums;

/**
 * The straight line y = a − q x. Leslie and Davis set CPUE against the catch so far, and DeLury ln
 * CPUE against the effort so far.
 */
final class RegressionFit {
  private record Pair(double x, double y) {}

  private RegressionFit() {}

  static Fit of(Method method, Removals removals, double significance) {
    List<Pair> pairs = pairs(method, removals);
    var line = new SimpleRegression();
    pairs.forEach(pair -> line.addData(pair.x, pair.y));
    if (Double.isNaN(line.getSlope())) {
      return Fit.notFitted(Note.of(Note.Kind.NOTHING_REMOVED_BETWEEN_RATES));
    }
    var student = new Student(pairs.size());
    var q = Estimate.symmetric(0 - line.getSlope(), line.getSlopeStdErr(), student.critical());
    var evidence =
        new Fit.Evidence(
            pairs.stream()
                .map(pair -> new Fit.Point(pair.x, pair.y, line.predict(pair.x)))
                .toList(),
            line.getRSquare(),
            student.twoSidedP(q.value() / q.se()),
            Double.NaN);
    if (!(q.value() > 0 && evidence.p() < significance)) {
      return new Fit(
          Fit.Status.NO_DEPLETION,
          List.of(
              Note.of(
                  q.value() > 0
                      ? Note.Kind.FALL_IS_NOT_SIGNIFICANT
                      : Note.Kind.RATE_DOES_NOT_FALL)),
          Fit.Stock.NONE,
          q,
          evidence);
    }
    double meanX = Sums.mean(pairs.stream().mapToDouble(pair -> pair.x));
    Estimate n0 = method.isLeslie() ? leslie(line, meanX, student) : delury(line, meanX, student);
    boolean negative = n0.lower() < 0;
    var shown = new Estimate(n0.value(), n0.se(), negative ? Double.NaN : n0.lower(), n0.upper());
    var fit =
        new Fit(
            Fit.Status.DEPLETION,
            negative ? List.of(Note.of(Note.Kind.NO_LOWER_LIMIT)) : List.of(),
            new Fit.Stock(shown, Double.NaN),
            q,
            evidence);
    return n0.value() < removals.totalCatch()
        ? fit.noting(Note.of(Note.Kind.STOCK_IS_BELOW_CATCH))
        : fit;
  }

  private static List<Pair> pairs(Method method, Removals removals) {
    List<Pair> pairs = new ArrayList<>();
    double before = 0;
    for (Removals.Period period : removals.periods()) {
      double own = method.isLeslie() ? period.caught() : period.effort();
      double x = before + method.ownShare() * own;
      if (method.isLeslie() ? period.hasRate() : period.hasLogRate()) {
        pairs.add(new Pair(x, method.isLeslie() ? period.rate() : StrictMath.log(period.rate())));
      }
      before += own;
    }
    return pairs;
  }

  /** N0 = a / q, with SE = (s/q) √(1/n + (N0 − mean x)² / Sxx). */
  private static Estimate leslie(SimpleRegression line, double meanX, Student student) {
    double q = -line.getSlope();
    double n0 = line.getIntercept() / q;
    return Estimate.symmetric(n0, spread(line, n0 - meanX) / q, student.critical());
  }

  /** N0 = e^a / q, with SE = s N0 √(1/n + (mean x − 1/q)² / Sxx). */
  private static Estimate delury(SimpleRegression line, double meanX, Student student) {
    double q = -line.getSlope();
    double n0 = StrictMath.exp(line.getIntercept()) / q;
    return Estimate.symmetric(n0, n0 * spread(line, meanX - 1 / q), student.critical());
  }

  /** s √(1/n + d² / Sxx). */
  private static double spread(SimpleRegression line, double d) {
    return Math.sqrt(
        line.getMeanSquareError() * (1 / (double) line.getN() + d * d / line.getXSumSquares()));
  }
}
