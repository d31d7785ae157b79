package org.catchlimit.escapement.result;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.catchlimit.escapement.model.Variable;

/**
 * The medians over M and the survey, for one year's observed catch, at some values of q and of v.
 *
 * @param q ascending, as is v
 * @param medians by q and then by v; NaN where no realization counts
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record MedianMap(double[] q, double[] v, Map<Variable, double[][]> medians) {
  public double[][] of(Variable variable) {
    return requireNonNull(medians.get(variable));
  }
}
