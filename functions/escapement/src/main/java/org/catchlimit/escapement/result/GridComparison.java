package org.catchlimit.escapement.result;

import java.util.List;
import java.util.Optional;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Question;

/**
 * The run's figures beside the same on grids of midpoints.
 *
 * @param finestOther the finest of those grids that could be used and is not the run's own
 * @param allQuotas false if only some of the listed quotas were compared
 */
public record GridComparison(List<Row> rows, Optional<GridVerdict> finestOther, boolean allQuotas) {
  /** The check covers at most this many quotas. */
  public static final int MOST_QUOTAS = 50;

  /** What a row compares. */
  public sealed interface Quantity {}

  /** A limit quota. */
  public record LimitAt(AcceptableRisk acceptable) implements Quantity {}

  /** A quota's mean risk. */
  public record RiskOf(double quota) implements Quantity {}

  /** A value is NaN on a grid that could not be used. */
  public record Row(
      Question question, Quantity quantity, double run, double midpoints, double finer) {
    public double on(GridUse grid) {
      return grid == GridUse.Check.FINER ? finer : midpoints;
    }
  }
}
