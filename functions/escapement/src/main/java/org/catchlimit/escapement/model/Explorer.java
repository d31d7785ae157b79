package org.catchlimit.escapement.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchlimit.core.math.Baranov;
import org.catchlimit.core.math.Exponential;
import org.catchlimit.core.partial.Sketch;

/**
 * A year's observed catch with some unknowns held still, for the figures that look inside the grid.
 */
public final class Explorer {
  /** A figure gains nothing from more levels than this. */
  public static final int MOST_LEVELS = 50;

  /** For the one figure that solves every realization. */
  public static final int COARSE_LEVELS = 12;

  private static final int PRODUCTS = 48;

  private final Grid grid;
  private final Season season;

  /** The grid is the run's own, or one from {@link #thinned}. */
  public Explorer(Grid grid, Season season) {
    this.grid = grid;
    this.season = season;
  }

  public static Grid thinned(Grid grid) {
    Assumptions fewer = grid.assumptions().atMost(MOST_LEVELS);
    return fewer.equals(grid.assumptions()) ? grid : new Grid(fewer);
  }

  /** The realizations at one level of M. */
  public Realizations atM(int level) {
    return new Realizations(grid.pinned(Unknown.M, level, level), season, 0, 1);
  }

  /**
   * The medians of F, B0 and escapement over the levels of M and the survey, at each q and v; NaN
   * where all are left out. They depend on q v alone, so they are found at some products and
   * interpolated.
   */
  public Map<Variable, double[][]> medians(double[] q, double[] v) {
    double least = q[0] * v[0];
    double span = StrictMath.log(q[q.length - 1] * v[v.length - 1] / least);
    List<Realizations> at =
        IntStream.rangeClosed(0, PRODUCTS)
            .mapToObj(
                step ->
                    new Realizations(
                        grid.atProduct(least * StrictMath.exp(span * step / PRODUCTS)),
                        season,
                        0,
                        1))
            .toList();
    double[] byQ =
        Arrays.stream(q)
            .map(level -> span == 0 ? 0 : StrictMath.log(level / q[0]) / span * PRODUCTS)
            .toArray();
    double[] byV =
        Arrays.stream(v)
            .map(level -> span == 0 ? 0 : StrictMath.log(level / v[0]) / span * PRODUCTS)
            .toArray();
    Map<Variable, double[][]> medians = new EnumMap<>(Variable.class);
    for (Variable variable : List.of(Variable.F, Variable.B0, Variable.ESCAPEMENT)) {
      double[] known =
          at.stream()
              .mapToDouble(
                  realizations ->
                      realizations.spread(variable, Hold.FINAL, season.catchTonnes()).median())
              .toArray();
      double[][] values = new double[q.length][v.length];
      for (int i = 0; i < q.length; i++) {
        for (int j = 0; j < v.length; j++) {
          int below = Math.min(PRODUCTS - 1, (int) (byQ[i] + byV[j]));
          values[i][j] =
              known[below] + (byQ[i] + byV[j] - below) * (known[below + 1] - known[below]);
        }
      }
      medians.put(variable, values);
    }
    return medians;
  }

  /**
   * B0 over the spring biomass Is / (q v), which is I e^Z / Is. It does not move one way with s, so
   * each realization of a coarse grid is solved, and counted in a sketch.
   */
  public Percentiles startOverSpring(double springTonnes) {
    var coarse = new Grid(grid.assumptions().atMost(COARSE_LEVELS));
    long[] weights = coarse.weights();
    double[] m = coarse.seasonM();
    double[] surveys = coarse.surveyValues(season);
    double[] s = coarse.inverseEndBiomasses(season, 0, coarse.listLength());
    int pairs = s.length / surveys.length;
    var sketch = new Sketch(0.005);
    for (int level = 0; level < m.length; level++) {
      for (int index = 0; index < s.length; index++) {
        double f = Baranov.fFromEnd(season.catchTonnes() * s[index], m[level], 0);
        if (f < grid.assumptions().mostF()) {
          sketch.add(
              surveys[index / pairs] * (1 + Exponential.expm1(f + m[level])) / springTonnes,
              weights == null ? 1 : weights[level * pairs + index % pairs]);
        }
      }
    }
    return sketch.count() == 0
        ? new Percentiles(
            DoubleStream.generate(() -> Double.NaN).limit(Percentiles.COUNT).toArray())
        : Percentiles.of(sketch, weights != null);
  }

  /** The least and the greatest F of the realizations kept at one level of M; empty if none is. */
  public List<Double> rangeOfF(int level) {
    double[] q = grid.levels(Unknown.Q);
    double[] v = grid.levels(Unknown.V);
    double[] surveys = grid.surveyValues(season);
    double m = grid.seasonM()[level];
    double least =
        Baranov.fFromEnd(season.catchTonnes() * q[0] * v[0] / surveys[surveys.length - 1], m, 0);
    double most =
        Baranov.fFromEnd(
            season.catchTonnes() * q[q.length - 1] * v[v.length - 1] / surveys[0], m, 0);
    return least >= grid.assumptions().mostF()
        ? List.of()
        : List.of(least, Math.min(most, grid.assumptions().mostF()));
  }
}
