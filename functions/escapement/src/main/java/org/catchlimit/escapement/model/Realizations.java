package org.catchlimit.escapement.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.partial.Sketch;

/** One year's realizations, or one part of them: a sorted list of s that all levels of M share. */
public final class Realizations {
  private final Season season;
  private final double[] m;
  private final boolean weighted;
  private final SortedList list;
  private final Map<List<?>, Edges> edges = new HashMap<>();

  /** By level of M, how many of the list are not left out. They are its first. */
  private final int[] kept;

  /** The part of the grid with this number, from 0, of so many. */
  public Realizations(Grid grid, Season season, int part, int parts) {
    this.season = season;
    m = grid.seasonM();
    long first = grid.listLength() * part / parts;
    long pairs = (long) grid.levels(Unknown.Q).length * grid.levels(Unknown.V).length;
    double[] s = grid.inverseEndBiomasses(season, first, grid.listLength() * (part + 1) / parts);
    long[] weights = grid.weights();
    weighted = weights != null;
    int offset = weighted ? (int) (first % pairs) : 0;
    list =
        new SortedList(
            s,
            m.length,
            weights == null
                ? null
                : (level, index) -> weights[level * (int) pairs + (offset + index) % (int) pairs]);
    kept = new int[m.length];
    Arrays.setAll(kept, level -> list.countBelow(grid.cutoff(season, level)));
  }

  public LeftOut leftOut() {
    long count = 0;
    long totalWeight = 0;
    for (int level = 0; level < m.length; level++) {
      count += list.size() - kept[level];
      totalWeight += list.weightBefore(level, list.size());
    }
    return new LeftOut(count, totalWeight - list.weightBefore(kept), totalWeight);
  }

  /** Counts events for one catch after another, in the layout of {@link Risks}. */
  public final class Counter {
    /** By hold, criterion and level of M; every catch shares them. */
    private final Map<Hold, double[][]> byEscapement = new EnumMap<>(Hold.class);

    private final Map<Hold, double[][]> byRatio = new EnumMap<>(Hold.class);

    private Counter(Thresholds thresholds) {
      for (Hold hold : Hold.values()) {
        byEscapement.put(hold, closedForms(hold, thresholds.onEscapement()));
        byRatio.put(
            hold,
            closedForms(hold, thresholds.ratios().stream().map(Criterion::fOverMAbove).toList()));
      }
    }

    private double[][] closedForms(Hold hold, List<Criterion> criteria) {
      return criteria.stream()
          .map(criterion -> Response.closedForms(hold, criterion.criticalF(m), m))
          .toArray(double[][]::new);
    }

    public long[] count(Hold hold, double tonnes) {
      Response f = Response.fishing(hold, tonnes, season.catchTonnes(), m);
      double[][] rowForms = requireNonNull(byEscapement.get(hold));
      double[][] columnForms = requireNonNull(byRatio.get(hold));
      long[] rows = new long[rowForms.length + 1];
      long[] columns = new long[columnForms.length + 1];
      long[] counts = new long[rows.length * columns.length];
      for (int level = 0; level < m.length; level++) {
        weighAbove(f, level, rowForms, rows);
        weighAbove(f, level, columnForms, columns);
        // Each event is a tail of the same list, so two at once is the shorter tail.
        for (int row = 0, cell = 0; row < rows.length; row++) {
          for (long column : columns) {
            counts[cell++] += Math.min(rows[row], column);
          }
        }
      }
      return counts;
    }

    private void weighAbove(Response f, int level, double[][] closedForms, long[] into) {
      into[0] = list.weightBefore(level, kept[level]);
      for (int i = 0; i < closedForms.length; i++) {
        double s = f.sUnder(level, closedForms[i][level], list.highest());
        into[i + 1] = into[0] - list.weightBefore(level, Math.min(kept[level], list.countUpTo(s)));
      }
    }
  }

  public Counter counter(Thresholds thresholds) {
    return new Counter(thresholds);
  }

  /** The distribution of one variable for one catch. */
  public final class Spread {
    private final Variable variable;
    private final Runs runs;

    private Spread(Variable variable, Response response) {
      this.variable = variable;
      runs = new Runs(list, kept, response);
    }

    public Sketch sketch(double accuracy) {
      return BucketWalk.sketch(
          runs,
          edges.computeIfAbsent(
              List.of(variable, accuracy, runs.response.form()),
              key -> new Edges(variable, accuracy, runs.response)));
    }

    /** Exact. At least one realization must be kept. */
    public Percentiles percentiles() {
      return Percentiles.of(runs.weight, weighted, this::valuesAt);
    }

    /** NaN if no realization is kept. */
    double median() {
      if (runs.weight == 0) {
        return Double.NaN;
      }
      double[] middle = valuesAt(new long[] {(runs.weight - 1) / 2, runs.weight / 2});
      return (middle[0] + middle[1]) / 2;
    }

    private double[] valuesAt(long[] ranks) {
      if (!variable.falls()) {
        return OrderStatistics.at(runs, ranks);
      }
      int last = ranks.length - 1;
      long[] mirrored = new long[ranks.length];
      for (int i = 0; i <= last; i++) {
        mirrored[i] = runs.weight - 1 - ranks[last - i];
      }
      double[] rising = OrderStatistics.at(runs, mirrored);
      double[] values = new double[ranks.length];
      for (int i = 0; i <= last; i++) {
        values[i] = variable.from(rising[last - i]);
      }
      return values;
    }
  }

  /** For the observed catch, give FINAL and that catch; B0 is always that of the observed catch. */
  public Spread spread(Variable variable, Hold hold, double tonnes) {
    return new Spread(
        variable,
        switch (variable) {
          case B0 -> Response.inverseStart(season.catchTonnes(), m);
          case F_OVER_M -> Response.fishing(hold, tonnes, season.catchTonnes(), m).overM();
          case F, ESCAPEMENT -> Response.fishing(hold, tonnes, season.catchTonnes(), m);
        });
  }
}
