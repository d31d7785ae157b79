package org.catchlimit.browser;

import org.catchlimit.escapement.model.Assumptions;

/** Takes levels from a grid until an update is quick enough to follow a slider. */
final class Thinning {
  /** Years times levels of M times levels of the survey: four times those of illex-2023. */
  private static final double MOST_SEARCHES = 50_000;

  private static final double MOST_PAIRS = 10_000;
  private static final double MOST_WEIGHTED_CELLS = 64_000;
  private static final int MOST_LEVELS = 200;

  private Thinning() {}

  static Assumptions of(Assumptions full, int years) {
    for (int levels = MOST_LEVELS; ; levels--) {
      int most = levels;
      Assumptions thinned =
          full.regridded(unknown -> unknown.withLevels(Math.min(most, unknown.n())));
      if (isQuick(thinned, years) || most == 2) {
        return thinned;
      }
    }
  }

  private static boolean isQuick(Assumptions grid, int years) {
    return (double) years * grid.m().n() * grid.surveyLevels() <= MOST_SEARCHES
        && (double) grid.q().n() * grid.v().n() <= MOST_PAIRS
        && (!grid.isWeighted() || grid.cells() <= MOST_WEIGHTED_CELLS);
  }
}
