package org.catchlimit.escapement.result;

import java.util.List;
import java.util.Optional;
import org.catchlimit.escapement.model.Assumptions;

/**
 * Whether a grid made from the run's own can be used.
 *
 * @param fault why it cannot; empty if it can
 * @param emptyYears the years that a usable grid lacks, because it keeps none of their realizations
 */
public record GridVerdict(
    GridUse use, Assumptions assumptions, Optional<Fault> fault, List<Integer> emptyYears) {
  /** What makes a grid unusable. */
  public sealed interface Fault {}

  /** What a grid can have too many of. */
  public enum Size {
    LEVELS,
    REALIZATIONS,
    WEIGHTED_CELLS
  }

  /** It is past one of the engine's limits. */
  public record TooLarge(Size size, double count, double limit) implements Fault {}

  /** Its lowest level of the survey is 0 or less in some years. */
  public record SurveyNotPositive(List<Integer> years) implements Fault {}

  /** It keeps no realization in years that it cannot do without. */
  public record NothingKept(List<Integer> years) implements Fault {}

  /** No weights give all of its levels an equal share. */
  public record WeightsUnsettled() implements Fault {}

  public boolean isUsable() {
    return fault.isEmpty();
  }
}
