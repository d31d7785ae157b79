package org.catchlimit.escapement.model;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Mean risk against quota for one question, and the limit quotas on it.
 *
 * <p>A limit is the largest quota that meets the policy among whole tonnes, or under 10,000 t among
 * numbers of five digits. Risk never falls as the quota rises, so the path of the search cannot
 * change the answer.
 */
public final class RiskCurve {
  private static final double LEAST = 1e-12;
  private static final double MOST = 1e15;
  private static final int SECANT_STEPS = 10;

  private final YearlyRisks risks;
  private final Question question;
  private final List<Integer> usableYears;

  /** Every quota tried so far, with its yearly risks; later searches start from them. */
  private final NavigableMap<Double, double[]> tried = new TreeMap<>();

  private record Point(double quota, double risk) {}

  public RiskCurve(YearlyRisks risks, Question question) {
    this.risks = risks;
    this.question = question;
    usableYears = risks.usableYears();
  }

  public double risk(double quota) {
    return mean(risks.of(question, quota), usableYears);
  }

  /** The limit quota over all years; NaN if no year is usable. */
  public double limit(double pStar) {
    return usableYears.isEmpty() ? Double.NaN : limit(pStar, usableYears);
  }

  /** The limit quota over some years, by number. */
  double limit(double pStar, List<Integer> years) {
    Point passes = null;
    Point fails = null;
    for (Map.Entry<Double, double[]> entry : tried.entrySet()) {
      var point = new Point(entry.getKey(), mean(entry.getValue(), years));
      if (!RiskPolicy.meets(point.risk, pStar)) {
        fails = point;
        break;
      }
      passes = point;
    }
    while (passes == null || fails == null) {
      double quota =
          passes != null
              ? 3 * passes.quota
              : fails != null ? fails.quota / 3 : 10 * risks.typicalSurvey();
      if (quota < LEAST || quota > MOST) {
        return quota < LEAST ? 0 : Double.POSITIVE_INFINITY;
      }
      Point point = evaluate(roundDown(quota), years);
      if (RiskPolicy.meets(point.risk, pStar)) {
        passes = point;
      } else {
        fails = point;
      }
    }
    Point earlier = passes;
    Point latest = fails;
    for (int step = 0; next(passes.quota) < fails.quota; step++) {
      double quota =
          latest.quota
              + (pStar - latest.risk)
                  * (latest.quota - earlier.quota)
                  / (latest.risk - earlier.risk);
      if (step >= SECANT_STEPS || !(quota >= passes.quota && quota <= next(fails.quota))) {
        quota = (passes.quota + fails.quota) / 2;
      }
      quota = Math.max(next(passes.quota), roundDown(Math.min(quota, fails.quota * (1 - 1e-15))));
      earlier = latest;
      latest = evaluate(quota, years);
      if (RiskPolicy.meets(latest.risk, pStar)) {
        passes = latest;
      } else {
        fails = latest;
      }
    }
    return passes.quota;
  }

  private Point evaluate(double quota, List<Integer> years) {
    return new Point(
        quota, mean(tried.computeIfAbsent(quota, key -> risks.of(question, key)), years));
  }

  private static double mean(double[] yearly, List<Integer> years) {
    double sum = 0;
    for (int year : years) {
      sum += yearly[year];
    }
    return sum / years.size();
  }

  private static double roundDown(double quota) {
    return Math.floor(quota * scale(quota)) / scale(quota);
  }

  private static double next(double rounded) {
    return (Math.rint(rounded * scale(rounded)) + 1) / scale(rounded);
  }

  private static double scale(double quota) {
    double scale = 1;
    while (quota * scale < 9999.99) {
      scale *= 10;
    }
    return scale;
  }
}
