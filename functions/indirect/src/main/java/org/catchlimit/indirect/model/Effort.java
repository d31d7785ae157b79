package org.catchlimit.indirect.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.catchlimit.core.math.Sums;

/**
 * Where a fleet towed in one season, or in all. Nothing here tells one vessel from another.
 *
 * @param year empty for all seasons together
 * @param cells those that were fished, from the least swept to the most
 */
public record Effort(OptionalInt year, int vessels, List<Cell> cells, List<Visits> visits) {
  /** A cell that fewer vessels fished has no position. */
  public static final int FEWEST_VESSELS = 3;

  public Effort {
    cells = List.copyOf(cells);
    visits = List.copyOf(visits);
    for (int i = 1; i < cells.size(); i++) {
      if (cells.get(i).swept < cells.get(i - 1).swept) {
        throw new IllegalArgumentException("cells must run from the least swept to the most");
      }
    }
  }

  /** The area swept TS and the cell's own area A in nm², and its middle in degrees or NaN. */
  public record Cell(long pings, double swept, double area, double latitude, double longitude) {
    public boolean isShown() {
      return !Double.isNaN(latitude);
    }
  }

  /**
   * The times that a vessel left this many towing pings in one cell on one day.
   *
   * @param coverage the sum of their TS / A
   */
  public record Visits(int pings, long count, double coverage) {
    Visits plus(Visits other) {
      return new Visits(pings, count + other.count, coverage + other.coverage);
    }

    /** γ = exp(−q TS / A): the catch rate at the end of such a visit over that at its start. */
    public double impliedGamma(double q) {
      return StrictMath.exp(-q * coverage / (double) count);
    }
  }

  public long pings() {
    return cells.stream().mapToLong(Cell::pings).sum();
  }

  public double swept() {
    return Sums.of(cells.stream().mapToDouble(Cell::swept));
  }

  public long visitCount() {
    return visits.stream().mapToLong(Visits::count).sum();
  }

  public double pingsPerVisit() {
    return (double) pings() / (double) visitCount();
  }

  /** The γ of the mean visit. */
  public double impliedGamma(double q) {
    return visits.stream().reduce(Visits::plus).orElseThrow().impliedGamma(q);
  }

  /** G = Σ (2i − n − 1) TS(i) / (n Σ TS), over the n fished cells in ascending order. */
  public double gini() {
    int n = cells.size();
    double sum =
        Sums.of(IntStream.range(0, n).mapToDouble(i -> (2.0 * i + 1 - n) * cells.get(i).swept));
    return Math.max(0, sum / (n * swept()));
  }

  /** The Lorenz curve: the share of TS in the least fished 0, 1/steps, 2/steps … of the cells. */
  public double[] lorenz(int steps) {
    double[] sums = new double[cells.size() + 1];
    for (int i = 0; i < cells.size(); i++) {
      sums[i + 1] = sums[i] + cells.get(i).swept;
    }
    double[] curve = new double[steps + 1];
    for (int step = 0; step <= steps; step++) {
      double place = (double) step * cells.size() / steps;
      int whole = Math.min(cells.size() - 1, (int) place);
      curve[step] = (sums[whole] + (place - whole) * cells.get(whole).swept) / sums[cells.size()];
    }
    return curve;
  }
}
