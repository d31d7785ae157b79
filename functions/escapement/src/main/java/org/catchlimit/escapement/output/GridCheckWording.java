package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.DerivedGrid;
import org.catchlimit.escapement.model.DerivedGrids;
import org.catchlimit.escapement.model.Grid;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.output.Diagnostics.Check;

/** How far the answer rests on the grid, in words that account for every row of the check. */
record GridCheckWording(Findings findings, List<Check> checks) {
  /** Speaks of the finest grid that was tried and is not the run's own. */
  String paragraph() {
    DerivedGrids derived = findings.derived();
    if (differsFromRun(derived.finer())) {
      return moves(derived.finer(), Check::finer);
    }
    if (differsFromRun(derived.midpoints())) {
      return moves(derived.midpoints(), Check::midpoints);
    }
    return "No other grid was tried, so it is not known how far the answer rests on this one.";
  }

  private boolean differsFromRun(DerivedGrid other) {
    Grid run = findings.inputs().grid();
    return other
        .grid()
        .filter(
            grid ->
                Arrays.stream(Unknown.values())
                    .anyMatch(unknown -> !Arrays.equals(grid.levels(unknown), run.levels(unknown))))
        .isPresent();
  }

  private String moves(DerivedGrid grid, ToDoubleFunction<Check> onGrid) {
    double risk =
        checks.stream()
            .filter(check -> !check.isLimit())
            .mapToDouble(check -> Math.abs(onGrid.applyAsDouble(check) - check.run()))
            .max()
            .orElseThrow();
    List<String> percents = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Criterion criterion : findings.inputs().thresholds().headline()) {
      List<Double> changes = new ArrayList<>();
      for (Check check : checks) {
        if (check.isLimit() && check.question().criterion().equals(criterion)) {
          double change = Change.percent(check.run(), onGrid.applyAsDouble(check));
          if (Double.isNaN(change)) {
            others.add(inTonnes(check, onGrid.applyAsDouble(check)));
          } else {
            changes.add(Math.abs(change));
          }
        }
      }
      changes.stream()
          .max(Double::compare)
          .ifPresent(most -> percents.add(Decimals.fixed(most, 1) + "% for " + criterion.label()));
    }
    return "On a grid of midpoints with "
        + Decimals.count((long) grid.assumptions().realizations(), "realization")
        + " a year, the mean risks"
        + (findings.inputs().quotas().size() > Diagnostics.MOST_QUOTAS
            ? " of " + Diagnostics.MOST_QUOTAS + " evenly picked quotas"
            : "")
        + " move by at most "
        + Decimals.fixed(risk, 3)
        + (percents.isEmpty() ? "" : ", and the limit quotas by at most " + Words.and(percents))
        + (others.isEmpty() ? "" : ", but " + Words.and(others))
        + ".";
  }

  /** A move from 0, or to or from no limit at all, has no percentage. */
  private static String inTonnes(Check check, double onGrid) {
    return "the limit quota for "
        + check.question().criterion().label()
        + " at B/Bmsy "
        + Decimals.plain(check.at())
        + " with "
        + check.question().hold().label().toLowerCase(Locale.ROOT)
        + " goes from "
        + Summary.tonnes(check.run())
        + " to "
        + Summary.tonnes(onGrid);
  }
}
