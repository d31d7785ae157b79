package org.catchlimit.escapement.model;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that is assumed of the unknowns.
 *
 * @param m natural mortality per week
 * @param alpha the quantiles of survey error; null for none
 */
public record Assumptions(
    Parameter q,
    Parameter v,
    Parameter m,
    @Nullable Parameter alpha,
    double seasonWeeks,
    SurveyError surveyError,
    Correlation correlation,
    Kept kept) {
  public Assumptions {
    if (!(v.max() <= 1 && (alpha == null || alpha.max() < 1) && seasonWeeks > 0)) {
      throw new IllegalArgumentException("need v <= 1, alpha < 1, and a season above 0");
    }
  }

  /** An unknown's levels, ascending: M per week, and for the survey its quantile α. */
  public double[] levels(Unknown unknown) {
    return switch (unknown) {
      case Q -> q.levels();
      case V -> v.levels();
      case M -> m.levels();
      case SURVEY -> alpha == null ? new double[] {0.5} : alpha.levels();
    };
  }

  /** M = weekly M × the weeks of the season. */
  public double seasonM(double weeklyM) {
    return weeklyM * seasonWeeks;
  }

  /** I, the survey's value at its quantile α. Without survey error it is the index itself. */
  public double surveyValue(Season season, double quantile) {
    double cvPercent = alpha == null ? 0 : season.cvPercent();
    return surveyError.value(season.surveyTonnes(), cvPercent, Normal.score(quantile));
  }

  /** The number in one year, before any is left out. */
  public double realizations() {
    return cells() * surveyLevels();
  }

  /** The number of combinations of q, v and M. */
  public double cells() {
    return (double) q.n() * v.n() * m.n();
  }

  public int surveyLevels() {
    return alpha == null ? 1 : alpha.n();
  }

  public boolean isWeighted() {
    return !correlation.equals(Correlation.NONE);
  }

  /** Whether the survey's CV changes anything. */
  public boolean usesCv() {
    boolean offTheMedian =
        Arrays.stream(levels(Unknown.SURVEY)).anyMatch(level -> Math.abs(level - 0.5) > 1e-15);
    return alpha != null && (surveyError == SurveyError.LOGNORMAL || offTheMedian);
  }

  public Assumptions with(Correlation other) {
    return new Assumptions(q, v, m, alpha, seasonWeeks, surveyError, other, kept);
  }

  public Assumptions with(Kept other) {
    return new Assumptions(q, v, m, alpha, seasonWeeks, surveyError, correlation, other);
  }

  /** With one change made to each unknown, as for another grid. */
  public Assumptions regridded(UnaryOperator<Parameter> change) {
    return new Assumptions(
        change.apply(q),
        change.apply(v),
        change.apply(m),
        alpha == null ? null : change.apply(alpha),
        seasonWeeks,
        surveyError,
        correlation,
        kept);
  }
}
