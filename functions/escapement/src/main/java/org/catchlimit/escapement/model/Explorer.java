package org.catchlimit.escapement.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.catchlimit.core.math.Baranov;
import org.catchlimit.core.math.Exponential;
import org.catchlimit.core.partial.Sketch;

/**
 * A year's observed catch with some unknowns held still, for the figures that look inside the grid.
 */
public final class Explorer {
  private final Grid grid;
  private final Season season;

  /** The grid is one of the {@link DerivedGrids}. */
  public Explorer(Grid grid, Season season) {
    this.grid = grid;
    this.season = season;
  }

  /** The realizations at one level of M. */
  public Realizations atM(int level) {
    return new Realizations(grid.pinned(Unknown.M, level, level), season, 0, 1);
  }

  /**
   * B0 over the spring biomass Is / (q v), which is I e^Z / Is. It does not move one way with s, so
   * each realization is solved, and counted in a sketch. The grid must be coarse.
   */
  public Percentiles startOverSpring(double springTonnes) {
    long[] weights = grid.weights();
    double[] m = grid.seasonM();
    double[] surveys = grid.surveyValues(season);
    double[] s = grid.inverseEndBiomasses(season, 0, grid.listLength());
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
