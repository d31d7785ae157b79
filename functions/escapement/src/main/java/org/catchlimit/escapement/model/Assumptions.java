package org.catchlimit.escapement.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that is assumed of the unknowns.
 *
 * @param m natural mortality per week
 * @param alpha the levels of survey error; null for none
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
  /** The most that a run may have in a year. */
  public static final double MOST_REALIZATIONS = 1e12;

  public double realizations() {
    return cells() * surveyLevels();
  }

  public int surveyLevels() {
    return alpha == null ? 1 : alpha.n();
  }

  /** The number of levels of the unknown that has the most. */
  int mostLevels() {
    return Math.max(Math.max(q.n(), v.n()), Math.max(m.n(), surveyLevels()));
  }

  /** The number of combinations of q, v and M. */
  public double cells() {
    return (double) q.n() * v.n() * m.n();
  }

  public boolean isWeighted() {
    return !correlation.equals(Correlation.NONE);
  }

  /** Whether the survey's CV changes anything. */
  public boolean usesCv() {
    return alpha != null
        && (surveyError == SurveyError.LOGNORMAL
            || Arrays.stream(alpha.levels(spacing))
                .anyMatch(level -> Math.abs(level - 0.5) > 1e-15));
  }

  Assumptions uncorrelated() {
    return new Assumptions(
        q, v, m, alpha, seasonWeeks, spacing, surveyError, Correlation.NONE, mostF);
  }

  /** The same ranges with no more than so many levels each. */
  Assumptions atMost(int levels) {
    return new Assumptions(
        q.atMost(levels),
        v.atMost(levels),
        m.atMost(levels),
        alpha == null ? null : alpha.atMost(levels),
        seasonWeeks,
        spacing,
        surveyError,
        correlation,
        mostF);
  }

  /** Midpoints, with a multiple of the levels. */
  Assumptions onMidpoints(int factor) {
    return new Assumptions(
        q.times(factor),
        v.times(factor),
        m.times(factor),
        alpha == null ? null : alpha.times(factor),
        seasonWeeks,
        Spacing.MIDPOINTS,
        surveyError,
        correlation,
        mostF);
  }
}
