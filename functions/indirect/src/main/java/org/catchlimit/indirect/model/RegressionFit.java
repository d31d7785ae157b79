package org.catchlimit.indirect.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The straight line y = a − q x. Leslie and Davis set CPUE against the catch so far, and DeLury ln
 * CPUE against the effort so far.
 */
final class RegressionFit {
  private RegressionFit() {}

  static Fit of(Method method, Removals removals, double significance) {
    List<double[]> pairs = pairs(method, removals);
    var line = new SimpleRegression();
    pairs.forEach(pair -> line.addData(pair[0], pair[1]));
    if (Double.isNaN(line.getSlope())) {
      return Fit.notFitted("Nothing was removed between the periods that have a catch rate.");
    }
    var student = new Student(pairs.size());
    var q = Estimate.symmetric(0 - line.getSlope(), line.getSlopeStdErr(), student.critical());
    var evidence =
        new Fit.Evidence(
            pairs.stream()
                .map(pair -> new Fit.Point(pair[0], pair[1], line.predict(pair[0])))
                .toList(),
            line.getRSquare(),
            student.twoSidedP(q.value() / q.se()),
            Double.NaN);
    if (!(q.value() > 0 && evidence.p() < significance)) {
      return new Fit(
          Fit.Status.NO_DEPLETION,
          q.value() > 0 ? Depletion.WEAK : Depletion.RISING,
          Fit.Stock.NONE,
          q,
          evidence);
    }
    double meanX = pairs.stream().mapToDouble(pair -> pair[0]).average().orElseThrow();
    Estimate n0 = method.isLeslie() ? leslie(line, meanX, student) : delury(line, meanX, student);
    boolean negative = n0.lower() < 0;
    var shown = new Estimate(n0.value(), n0.se(), negative ? Double.NaN : n0.lower(), n0.upper());
    var fit =
        new Fit(
            Fit.Status.DEPLETION,
            negative ? "N0 is too uncertain to have a lower limit above 0." : "",
            new Fit.Stock(shown, Double.NaN),
            q,
            evidence);
    return n0.value() < removals.totalCatch()
        ? fit.noting("N0 is less than the catch that was taken, so it is too low.")
        : fit;
  }

  private static List<double[]> pairs(Method method, Removals removals) {
    List<double[]> pairs = new ArrayList<>();
    double before = 0;
    for (Removals.Period period : removals.periods()) {
      double own = method.isLeslie() ? period.caught() : period.effort();
      double x = before + method.ownShare() * own;
      if (method.isLeslie() ? period.hasRate() : period.hasLogRate()) {
        pairs.add(
            new double[] {x, method.isLeslie() ? period.rate() : StrictMath.log(period.rate())});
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
