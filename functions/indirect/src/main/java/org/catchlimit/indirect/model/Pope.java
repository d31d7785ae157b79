package org.catchlimit.indirect.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.catchlimit.core.math.Sums;

/**
 * Escapement by Pope's approximation, which takes the whole catch at mid-season.
 *
 * @param quota a catch (t) to put in every year's place; empty for the observed ones
 */
public record Pope(List<Season> seasons, OptionalDouble quota) {
  /** Keeps the years that have what it needs. */
  public Pope {
    if (!(quota.orElse(0) >= 0)) {
      throw new IllegalArgumentException("a quota must be from 0 up, was " + quota.getAsDouble());
    }
    seasons =
        seasons.stream()
            .filter(
                season ->
                    season.fall().isPresent() && (quota.isPresent() || season.caught().isPresent()))
            .toList();
  }

  /** Escapement = (If/qv) / (If/qv + C e^(−M/2)). */
  public double escapement(Season season, double m, double qv) {
    double left = season.fall().orElseThrow() / qv;
    double caught = quota.orElseGet(() -> season.caught().orElseThrow());
    return left / (left + caught * StrictMath.exp(-m / 2));
  }

  public double mean(double m, double qv) {
    return Sums.mean(yearly(m, qv));
  }

  public double minimum(double m, double qv) {
    return yearly(m, qv).min().orElseThrow();
  }

  public double shareBelow(double threshold, double m, double qv) {
    return (double) yearly(m, qv).filter(value -> value < threshold).count() / seasons.size();
  }

  private DoubleStream yearly(double m, double qv) {
    return seasons.stream().mapToDouble(season -> escapement(season, m, qv));
  }
}
