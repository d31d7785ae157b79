package org.catchlimit.escapement.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that is assumed of the unknowns.
 *
 * @param m natural mortality per week
 * @param alpha the quantiles of survey error; null for none
 * @param mostF a realization whose F for the observed catch reaches this is left out
 */
public record Assumptions(
    Parameter q,
    Parameter v,
    Parameter m,
    @Nullable Parameter alpha,
    double seasonWeeks,
    Spacing spacing,
    SurveyError surveyError,
    Correlation correlation,
    double mostF) {
  public Assumptions {
    if (!(v.max() <= 1 && (alpha == null || alpha.max() < 1) && seasonWeeks > 0 && mostF > 0)) {
      throw new IllegalArgumentException(
          "need v <= 1, alpha < 1, and a season and a most F above 0");
    }
  }

  /** An unknown's levels, ascending: M per week, and for the survey its quantile α. */
  public double[] levels(Unknown unknown) {
    return switch (unknown) {
      case Q -> q.levels(spacing);
      case V -> v.levels(spacing);
      case M -> m.levels(spacing);
      case SURVEY -> alpha == null ? new double[] {0.5} : alpha.levels(spacing);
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

  /** A realization that is left out is so for every quota too. */
  public boolean keeps(Realization realization) {
    return realization.observed().f() < mostF;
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

  public Assumptions uncorrelated() {
    return new Assumptions(
        q, v, m, alpha, seasonWeeks, spacing, surveyError, Correlation.NONE, mostF);
  }

  /** The same ranges on another grid. The operator gives each new number of levels from the old. */
  public Assumptions regridded(IntUnaryOperator levels, Spacing newSpacing) {
    UnaryOperator<Parameter> changed = old -> old.withLevels(levels.applyAsInt(old.n()));
    return new Assumptions(
        changed.apply(q),
        changed.apply(v),
        changed.apply(m),
        alpha == null ? null : changed.apply(alpha),
        seasonWeeks,
        newSpacing,
        surveyError,
        correlation,
        mostF);
  }
}
