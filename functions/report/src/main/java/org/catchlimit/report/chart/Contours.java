package org.catchlimit.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.catchlimit.core.text.Decimals;

/**
 * Filled contours of values on a grid, by marching squares. Each level gives the closed rings round
 * all values at or above it, which are painted over those of the level below. Commons Math has no
 * contours, and a GIS library is too much to carry for one short walk round a grid.
 */
public final class Contours {
  private final double[] xs;
  private final double[] ys;
  private final double[][] values;

  private Contours(double[] xs, double[] ys, double[][] values) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
  }

  /** A chart of values[i][j] at ascending xs[i] and ys[j]. Where a value is NaN, it stays blank. */
  public static Chart of(
      Axis x, Axis y, String title, double[] xs, double[] ys, double[][] values) {
    if (values.length != xs.length
        || Arrays.stream(values).anyMatch(atX -> atX.length != ys.length)) {
      throw new IllegalArgumentException("contours need a value for each x and y: " + title);
    }
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    List<Double> levels = Ticks.levels(range.getMin(), range.getMax());
    if (levels.isEmpty()) {
      return Chart.leftOut(
          range.getCount() == 0
              ? "No contours: there are no values."
              : "No contours: "
                  + title
                  + " is "
                  + Decimals.significant(range.getMin(), 3)
                  + " throughout.");
    }
    if (xs.length == 1 || ys.length == 1) {
      // With one level on an axis, a line along the other says it all.
      return new Chart(xs.length == 1 ? y : x, Axis.linear(title))
          .line(
              xs.length == 1 ? ys : xs,
              Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray(),
              Style.of(Colors.BLUE));
    }
    var chart = new Chart(x.between(xs[0], xs[xs.length - 1]), y.between(ys[0], ys[ys.length - 1]));
    List<Integer> colors = chart.classes(title, levels);
    var contours = new Contours(xs, ys, values);
    for (int i = 0; i < colors.size(); i++) {
      contours.fillAbove(
          i == 0 ? Double.NEGATIVE_INFINITY : levels.get(i - 1), chart, Style.of(colors.get(i)));
    }
    return chart;
  }

  /** The step (di, dj) from a grid point (i, j) inside the area to its neighbour outside. */
  private record Crossing(int i, int j, int di, int dj) {
    boolean isLeftward() {
      return di == -1;
    }
  }

  private void fillAbove(double level, Chart chart, Style style) {
    DoubleStream.Builder ringXs = DoubleStream.builder();
    DoubleStream.Builder ringYs = DoubleStream.builder();
    for (List<Crossing> ring : rings(level)) {
      for (Crossing at : ring) {
        double share = share(at, level);
        ringXs.add(between(xs, at.i, at.i + at.di, share));
        ringYs.add(between(ys, at.j, at.j + at.dj, share));
      }
      ringXs.add(Double.NaN);
      ringYs.add(Double.NaN);
    }
    chart.area(ringXs.build().toArray(), ringYs.build().toArray(), style);
  }

  /** Every ring passes some point's left side, so those are all the starts that are needed. */
  private List<List<Crossing>> rings(double level) {
    List<List<Crossing>> rings = new ArrayList<>();
    boolean[][] passedOnLeft = new boolean[xs.length][ys.length];
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        if (inside(i, j, level) && !inside(i - 1, j, level) && !passedOnLeft[i][j]) {
          List<Crossing> ring = ringFrom(new Crossing(i, j, -1, 0), level);
          for (Crossing at : ring) {
            passedOnLeft[at.i][at.j] |= at.isLeftward();
          }
          rings.add(ring);
        }
      }
    }
    return rings;
  }

  private List<Crossing> ringFrom(Crossing start, double level) {
    List<Crossing> ring = new ArrayList<>();
    Crossing at = start;
    do {
      ring.add(at);
      at = next(at, level);
    } while (!at.equals(start));
    return ring;
  }

  /** Walks on round the area, always the same way, so that holes turn against their rings. */
  private Crossing next(Crossing at, double level) {
    int aheadI = -at.dj;
    int aheadJ = at.di;
    if (!inside(at.i + aheadI, at.j + aheadJ, level)) {
      // The area ends ahead: turn round this point.
      return new Crossing(at.i, at.j, aheadI, aheadJ);
    }
    if (!inside(at.i + aheadI + at.di, at.j + aheadJ + at.dj, level)) {
      // The edge runs straight on.
      return new Crossing(at.i + aheadI, at.j + aheadJ, at.di, at.dj);
    }
    // The area bars the way: turn round the point outside.
    return new Crossing(at.i + aheadI + at.di, at.j + aheadJ + at.dj, -aheadI, -aheadJ);
  }

  /** How far along a crossing the level is passed; 0 at the edge of the values. */
  private double share(Crossing at, double level) {
    double share =
        (values[at.i][at.j] - level) / (values[at.i][at.j] - value(at.i + at.di, at.j + at.dj));
    return Double.isFinite(share) ? share : 0;
  }

  /** A share of the way along an axis. With a share of 0, {@code to} may be off the grid. */
  private static double between(double[] axis, int from, int to, double share) {
    return share == 0 ? axis[from] : axis[from] + share * (axis[to] - axis[from]);
  }

  private boolean inside(int i, int j, double level) {
    return value(i, j) >= level;
  }

  private double value(int i, int j) {
    return i >= 0 && i < xs.length && j >= 0 && j < ys.length ? values[i][j] : Double.NaN;
  }
}
