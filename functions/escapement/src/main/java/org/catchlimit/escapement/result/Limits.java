package org.catchlimit.escapement.result;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.catchlimit.escapement.model.AcceptableRisk;

/**
 * The limit quota in tonnes at each acceptable risk: infinite if there is none, and NaN if not
 * known.
 */
public record Limits(Map<AcceptableRisk, Double> tonnes) {
  /** Asks for each limit in the order of the list. */
  public static Limits of(List<AcceptableRisk> acceptable, ToDoubleFunction<AcceptableRisk> limit) {
    Map<AcceptableRisk, Double> tonnes = new LinkedHashMap<>();
    acceptable.forEach(one -> tonnes.put(one, limit.applyAsDouble(one)));
    return new Limits(tonnes);
  }

  public static Limits unknown(List<AcceptableRisk> acceptable) {
    return of(acceptable, any -> Double.NaN);
  }

  public double at(AcceptableRisk acceptable) {
    return requireNonNull(tonnes.get(acceptable));
  }
}
