package org.catchlimit.escapement.result;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.catchlimit.escapement.model.AcceptableRisk;

/**
 * How the current quota fares on one question.
 *
 * @param surveyTrigger the fall survey in tonnes under which a season with that catch had too high
 *     a risk; empty unless it was asked for
 * @param resamplesWithin the share of resamples in which its risk is acceptable; likewise
 */
public record Standing(
    SortedMap<Integer, Double> riskByYear,
    Map<AcceptableRisk, Double> surveyTrigger,
    Map<AcceptableRisk, Double> resamplesWithin) {
  public static final int RECENT_YEARS = 5;

  /** The mean over all years. */
  public double risk() {
    return meanOfLast(riskByYear.size());
  }

  /** The mean over the last five; empty if there are fewer. */
  public OptionalDouble recentRisk() {
    return riskByYear.size() < RECENT_YEARS
        ? OptionalDouble.empty()
        : OptionalDouble.of(meanOfLast(RECENT_YEARS));
  }

  private double meanOfLast(int years) {
    return riskByYear.values().stream()
            .skip(riskByYear.size() - (long) years)
            .reduce(0.0, Double::sum)
        / years;
  }
}
