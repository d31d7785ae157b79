package org.catchlimit.escapement.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The levels of every unknown, and the weights of their combinations. */
public final class Grid {
  /** Weights are whole numbers that sum to about this, so that sums are exact in any order. */
  private static final double TOTAL_WEIGHT = 0x1p50;

  private final Assumptions assumptions;
  private final Map<Unknown, double[]> levels;
  private final double[] seasonM;
  private final Supplier<double[]> shares;
  private long @Nullable [] weights;

  public Grid(Assumptions assumptions) {
    this(
        assumptions,
        levelsOf(assumptions),
        () ->
            assumptions
                .correlation()
                .weights(assumptions.q().n(), assumptions.v().n(), assumptions.m().n()));
  }

  private Grid(Assumptions assumptions, Map<Unknown, double[]> levels, Supplier<double[]> shares) {
    this.assumptions = assumptions;
    this.levels = levels;
    this.shares = shares;
    seasonM =
        Arrays.stream(requireNonNull(levels.get(Unknown.M)))
            .map(weekly -> weekly * assumptions.seasonWeeks())
            .toArray();
  }

  private static Map<Unknown, double[]> levelsOf(Assumptions assumptions) {
    Spacing spacing = assumptions.spacing();
    Parameter alpha = assumptions.alpha();
    return Map.of(
        Unknown.Q,
        assumptions.q().levels(spacing),
        Unknown.V,
        assumptions.v().levels(spacing),
        Unknown.M,
        assumptions.m().levels(spacing),
        Unknown.SURVEY,
        alpha == null ? new double[] {0.5} : alpha.levels(spacing));
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  /** An unknown's levels, ascending: M per week, and for the survey α. Not to be changed. */
  public double[] levels(Unknown unknown) {
    return requireNonNull(levels.get(unknown));
  }

  /** M = weekly M × seasonWeeks. Not to be changed. */
  public double[] seasonM() {
    return seasonM;
  }

  /** A year's survey values I in tonnes, ascending. */
  public double[] surveyValues(Season season) {
    double cv = assumptions.alpha() == null ? 0 : season.cvPercent();
    return Arrays.stream(levels(Unknown.SURVEY))
        .map(
            alpha ->
                assumptions
                    .surveyError()
                    .value(season.surveyTonnes(), cv, Correlation.normalScore(alpha)))
        .toArray();
  }

  /** The length of a year's list of s = q v / I. */
  public long listLength() {
    return (long) levels(Unknown.Q).length
        * levels(Unknown.V).length
        * levels(Unknown.SURVEY).length;
  }

  /** A stretch of that list, unsorted: v runs fastest, then q, then I. */
  double[] inverseEndBiomasses(Season season, long from, long to) {
    double[] q = levels(Unknown.Q);
    double[] v = levels(Unknown.V);
    double[] surveys = surveyValues(season);
    double[] s = new double[Math.toIntExact(to - from)];
    int iv = (int) (from % v.length);
    int iq = (int) (from / v.length % q.length);
    int survey = (int) (from / v.length / q.length);
    for (int index = 0; index < s.length; index++) {
      // s = 1 / Bend = q v / I
      s[index] = q[iq] * v[iv] / surveys[survey];
      if (++iv == v.length) {
        iv = 0;
        if (++iq == q.length) {
          iq = 0;
          survey++;
        }
      }
    }
    return s;
  }

  /** Whether any of a year's realizations has an F below the most allowed. */
  public boolean keepsAny(Season season) {
    double[] surveys = surveyValues(season);
    return levels(Unknown.Q)[0] * levels(Unknown.V)[0] / surveys[surveys.length - 1]
        < cutoff(season, seasonM.length - 1);
  }

  /** The s from which realizations are left out, at one level of M. */
  double cutoff(Season season, int level) {
    return Response.fishing(Hold.FINAL, season.catchTonnes(), season.catchTonnes(), seasonM)
        .sAt(level, assumptions.mostF());
  }

  /** The weight of each (q, v) pair at each level of M in turn; null if all weigh the same. */
  synchronized long @Nullable [] weights() {
    if (weights == null && assumptions.isWeighted()) {
      double scale = TOTAL_WEIGHT / levels(Unknown.SURVEY).length;
      weights =
          Arrays.stream(shares.get())
              .mapToLong(share -> Math.max(1, Math.round(share * scale)))
              .toArray();
    }
    return weights;
  }

  /**
   * The grid with one unknown fixed at a level, or between two. Where the others are correlated
   * with it, they weigh as they do at those levels.
   */
  Grid pinned(Unknown unknown, int from, int to) {
    Map<Unknown, double[]> fewer = new EnumMap<>(levels);
    fewer.put(unknown, new double[] {(levels(unknown)[from] + levels(unknown)[to]) / 2});
    return new Grid(
        assumptions,
        fewer,
        () -> {
          long[] all = requireNonNull(weights());
          int count = unknown == Unknown.SURVEY ? 1 : levels(unknown).length;
          int run =
              unknown == Unknown.V
                  ? 1
                  : levels(Unknown.V).length
                      * (unknown == Unknown.M ? levels(Unknown.Q).length : 1);
          double[] kept = new double[all.length / count];
          Arrays.setAll(
              kept,
              cell -> {
                int first = cell / run * run * count + cell % run;
                return (double) (all[first + from % count * run] + all[first + to % count * run]);
              });
          double sum = Arrays.stream(kept).sum();
          return Arrays.stream(kept).map(weight -> weight / sum).toArray();
        });
  }

  /** The grid with q v fixed at one product, and the other levels of equal weight. */
  Grid atProduct(double product) {
    Map<Unknown, double[]> fewer = new EnumMap<>(levels);
    fewer.putAll(Map.of(Unknown.Q, new double[] {product}, Unknown.V, new double[] {1}));
    return new Grid(assumptions.uncorrelated(), fewer, shares);
  }
}
