package org.catchlimit.escapement.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchlimit.core.math.Sums;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.result.MedianMap;
import org.jspecify.annotations.Nullable;

/**
 * The medians of F, B0 and escapement over the levels of M and the survey, at each of some values
 * of q and v. Where M is correlated with q or v, its levels weigh as they do at that q and v.
 */
public final class MedianSurface {
  private static final List<Variable> VARIABLES =
      List.of(Variable.F, Variable.B0, Variable.ESCAPEMENT);
  private static final int STEPS = 40;
  private static final int PRODUCTS = 48;

  private final Grid grid;
  private final double[] q;
  private final double[] v;

  /** The share of each cell of the grid; null if the levels of M weigh the same everywhere. */
  private final double @Nullable [] shares;

  /**
   * Weights exist only at the levels of the grid, so a weighted surface is found there. One without
   * weights is found at even steps over the range of the run.
   */
  public MedianSurface(Grid run, Grid thinned) {
    grid = thinned;
    boolean weighted = thinned.assumptions().isWeighted();
    q = weighted ? thinned.levels(Unknown.Q) : evenSteps(run.levels(Unknown.Q));
    v = weighted ? thinned.levels(Unknown.V) : evenSteps(run.levels(Unknown.V));
    shares = weighted ? thinned.unroundedShares() : null;
  }

  /** For a year's observed catch. */
  public MedianMap of(Season season) {
    Map<Variable, double[][]> medians = new EnumMap<>(Variable.class);
    VARIABLES.forEach(variable -> medians.put(variable, new double[q.length][v.length]));
    if (shares == null) {
      fillByProduct(season, medians);
    } else {
      fillByWeight(season, shares, medians);
    }
    return new MedianMap(q, v, medians);
  }

  private void fillByWeight(Season season, double[] cellShares, Map<Variable, double[][]> medians) {
    for (int i = 0; i < q.length; i++) {
      for (int j = 0; j < v.length; j++) {
        double[] weightsOfM = new double[grid.seasonM().length];
        for (int m = 0; m < weightsOfM.length; m++) {
          weightsOfM[m] = cellShares[grid.cell(i, j, m)];
        }
        // A near perfect correlation leaves some pairs of q and v no weight that a number can hold.
        SortedYear here =
            Sums.of(weightsOfM) >= Double.MIN_NORMAL
                ? new SortedYear(grid.atProduct(q[i] * v[j], weightsOfM), season)
                : null;
        for (Map.Entry<Variable, double[][]> entry : medians.entrySet()) {
          entry.getValue()[i][j] = here == null ? Double.NaN : here.spread(entry.getKey()).median();
        }
      }
    }
  }

  /** Without weights a median depends on q v alone, so it is found at some and interpolated. */
  private void fillByProduct(Season season, Map<Variable, double[][]> medians) {
    double least = q[0] * v[0];
    double span = StrictMath.log(q[q.length - 1] * v[v.length - 1] / least);
    List<SortedYear> at =
        IntStream.rangeClosed(0, PRODUCTS)
            .mapToObj(step -> grid.atProduct(least * StrictMath.exp(span * step / PRODUCTS)))
            .map(atProduct -> new SortedYear(atProduct, season))
            .toList();
    double[] byQ = productSteps(q, span);
    double[] byV = productSteps(v, span);
    medians.forEach(
        (variable, values) -> {
          double[] known =
              at.stream().mapToDouble(here -> here.spread(variable).median()).toArray();
          for (int i = 0; i < q.length; i++) {
            for (int j = 0; j < v.length; j++) {
              int below = Math.min(PRODUCTS - 1, (int) (byQ[i] + byV[j]));
              values[i][j] =
                  known[below] + (byQ[i] + byV[j] - below) * (known[below + 1] - known[below]);
            }
          }
        });
  }

  /** How many steps of the product each value lies above the first. */
  private static double[] productSteps(double[] values, double span) {
    return Arrays.stream(values)
        .map(value -> span == 0 ? 0 : StrictMath.log(value / values[0]) / span * PRODUCTS)
        .toArray();
  }

  private static double[] evenSteps(double[] levels) {
    double low = levels[0];
    double high = levels[levels.length - 1];
    return Parameter.uniform(low, high, high > low ? STEPS + 1 : 1).levels();
  }
}
