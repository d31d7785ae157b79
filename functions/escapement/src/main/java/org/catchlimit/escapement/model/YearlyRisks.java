package org.catchlimit.escapement.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The risk of any quota in every year at once, by counts alone. All years share one sorted list, of
 * q v: s passes a threshold where q v passes I times that threshold.
 */
public final class YearlyRisks {

  static final int LONGEST_LIST = 4_000_000;

  /** Past that length, q and v are each moved by at most half this share. */
  private static final double COARSE_STEP = 2e-4;

  private final double[] m;
  private final List<Season> seasons;
  private final SortedList products;
  private final double[][] surveys;

  private final double[][] cutoffs;
  private final long[][] kept;

  public YearlyRisks(Grid grid, List<Season> seasons) {
    this(grid, seasons, LONGEST_LIST);
  }

  YearlyRisks(Grid grid, List<Season> seasons, int longestList) {
    this.seasons = seasons;
    m = grid.seasonM();
    products = products(grid, longestList);
    surveys = seasons.stream().map(grid::surveyValues).toArray(double[][]::new);
    cutoffs = new double[seasons.size()][m.length];
    kept = new long[seasons.size()][m.length];
    for (int year = 0; year < seasons.size(); year++) {
      for (int level = 0; level < m.length; level++) {
        cutoffs[year][level] = Math.nextDown(grid.cutoff(seasons.get(year), level));
        kept[year][level] = products.weightUpToEach(level, cutoffs[year][level], surveys[year]);
      }
    }
  }

  private static SortedList products(Grid grid, int longestList) {
    double[] q = grid.levels(Unknown.Q);
    double[] v = grid.levels(Unknown.V);
    return (long) q.length * v.length <= longestList
        ? exactProducts(q, v, grid.weights(), grid.seasonM().length)
        : coarseProducts(q, v);
  }

  private static SortedList exactProducts(
      double[] q, double[] v, long @Nullable [] weights, int levels) {
    double[] products = new double[q.length * v.length];
    Arrays.setAll(products, pair -> q[pair / v.length] * v[pair % v.length]);
    return new SortedList(
        products,
        levels,
        weights == null ? null : (level, pair) -> weights[level * products.length + pair]);
  }

  /** On even steps of ln q and ln v, products fall on even steps too, and can be counted. */
  private static SortedList coarseProducts(double[] q, double[] v) {
    long[] byQ = stepCounts(q);
    long[] byV = stepCounts(v);
    long[] counts = new long[byQ.length + byV.length];
    for (int i = 0; i < byQ.length; i++) {
      for (int j = 0; byQ[i] > 0 && j < byV.length; j++) {
        counts[i + j] += byQ[i] * byV[j];
      }
    }
    double[] products = new double[counts.length];
    Arrays.setAll(products, step -> q[0] * v[0] * StrictMath.exp(step * COARSE_STEP));
    return new SortedList(products, 1, (level, step) -> counts[step]);
  }

  private static long[] stepCounts(double[] levels) {
    int[] steps =
        Arrays.stream(levels)
            .mapToInt(level -> (int) Math.round(StrictMath.log(level / levels[0]) / COARSE_STEP))
            .toArray();
    long[] counts = new long[Arrays.stream(steps).max().orElseThrow() + 1];
    for (int step : steps) {
      counts[step]++;
    }
    return counts;
  }

  /** For each year, the share of the weight that is left out. It holds one year at a time. */
  public static List<Double> excludedShares(Grid grid, List<Season> seasons) {
    SortedList products = products(grid, LONGEST_LIST);
    List<Double> shares = new ArrayList<>();
    for (Season season : seasons) {
      double[] surveys = grid.surveyValues(season);
      long all = 0;
      long kept = 0;
      for (int level = 0; level < grid.seasonM().length; level++) {
        all += surveys.length * products.weightBefore(level, products.size());
        kept += products.weightUpToEach(level, Math.nextDown(grid.cutoff(season, level)), surveys);
      }
      shares.add((double) (all - kept) / (double) all);
    }
    return shares;
  }

  /** Each year's risk; NaN for a year in which no realization is kept. */
  double[] of(Question question, double quota) {
    double[] closedForms =
        Response.closedForms(question.hold(), question.criterion().criticalF(m), m);
    double[] risks = new double[seasons.size()];
    for (int year = 0; year < risks.length; year++) {
      Response f = Response.fishing(question.hold(), quota, seasons.get(year).catchTonnes(), m);
      double highest = products.highest() / surveys[year][0];
      long all = 0;
      long atRisk = 0;
      for (int level = 0; level < m.length; level++) {
        double s = f.sUnder(level, closedForms[level], highest);
        all += kept[year][level];
        if (s < cutoffs[year][level]) {
          atRisk += kept[year][level] - products.weightUpToEach(level, s, surveys[year]);
        }
      }
      risks[year] = (double) atRisk / (double) all;
    }
    return risks;
  }

  /** The years, by number, in which some realization is kept. */
  List<Integer> usableYears() {
    return IntStream.range(0, kept.length)
        .filter(year -> Arrays.stream(kept[year]).sum() > 0)
        .boxed()
        .toList();
  }

  /** A quota of the right size to start a search from. */
  double typicalSurvey() {
    return seasons.get(0).surveyTonnes();
  }
}
