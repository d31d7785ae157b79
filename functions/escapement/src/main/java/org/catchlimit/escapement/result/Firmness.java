package org.catchlimit.escapement.result;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Range;

/**
 * How one question's limit quotas rest on which years are in the record.
 *
 * @param resampled at each of the {@link #POINTS} of the resampled limits
 * @param throughYear from the years up to each, starting with the fifth
 */
public record Firmness(
    SortedMap<Double, Limits> resampled, SortedMap<Integer, Limits> throughYear) {
  /** Fewer years say too little about the years that might have been. */
  public static final int FEWEST_YEARS = 5;

  public static final int RESAMPLES = 4000;
  public static final List<Double> POINTS = List.of(0.05, 0.25, 0.5, 0.75, 0.95);

  /** The middle 90% of the resampled limits. */
  public Range range(AcceptableRisk acceptable) {
    return new Range(
        requireNonNull(resampled.get(0.05)).at(acceptable),
        requireNonNull(resampled.get(0.95)).at(acceptable));
  }
}
