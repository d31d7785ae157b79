package org.catchlimit.escapement.output.words;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.result.GridComparison;
import org.catchlimit.escapement.result.GridVerdict;
import org.catchlimit.escapement.result.Study;

/** How far the answer rests on the grid, in words that account for every row of the check. */
public record GridCheckWording(Study study, GridComparison grids) {
  /** Speaks of the finest grid that was tried and is not the run's own. */
  public String paragraph() {
    return grids
        .finestOther()
        .map(this::moves)
        .orElse(
            "No other grid was tried, so it is not known how far the answer rests on this one.");
  }

  private String moves(GridVerdict grid) {
    double risk =
        grids.rows().stream()
            .filter(row -> row.quantity() instanceof GridComparison.RiskOf)
            .mapToDouble(row -> Math.abs(row.on(grid.use()) - row.run()))
            .max()
            .orElseThrow();
    List<String> percents = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Criterion criterion : study.thresholds().headline()) {
      List<Double> changes = new ArrayList<>();
      for (GridComparison.Row row : grids.rows()) {
        if (row.quantity() instanceof GridComparison.LimitAt limit
            && row.question().criterion().equals(criterion)) {
          double change = Change.percent(row.run(), row.on(grid.use()));
          if (Double.isNaN(change)) {
            others.add(inTonnes(row, limit.acceptable(), row.on(grid.use())));
          } else {
            changes.add(Math.abs(change));
          }
        }
      }
      changes.stream()
          .max(Double::compare)
          .ifPresent(
              most -> percents.add(Decimals.fixed(most, 1) + "% for " + Labels.name(criterion)));
    }
    return "On a grid of midpoints with "
        + Decimals.count((long) grid.assumptions().realizations(), "realization")
        + " a year, the mean risks"
        + (grids.allQuotas() ? "" : " of " + GridComparison.MOST_QUOTAS + " evenly picked quotas")
        + " move by at most "
        + Decimals.fixed(risk, 3)
        + (percents.isEmpty() ? "" : ", and the limit quotas by at most " + Words.and(percents))
        + (others.isEmpty() ? "" : ", but " + Words.and(others))
        + ".";
  }

  /** A move from 0, or to or from no limit at all, has no percentage. */
  private String inTonnes(GridComparison.Row row, AcceptableRisk acceptable, double onGrid) {
    return "the limit quota for "
        + Labels.name(row.question().criterion())
        + " at "
        + Labels.status(acceptable)
        + " with "
        + Labels.inSentence(row.question().hold())
        + " goes from "
        + LimitWording.aboutAndOn(row.run(), study.evidence())
        + " to "
        + LimitWording.about(onGrid, study.evidence());
  }
}
