package org.catchlimit.escapement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Event;
import org.catchlimit.escapement.model.Fishing;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Realization;
import org.catchlimit.escapement.model.Realizations;
import org.catchlimit.escapement.model.RiskOverYears;
import org.catchlimit.escapement.model.Variable;

/** Percentiles and limit quotas as the plain model gives them. */
public final class Plain {
  private Plain() {}

  /** For the observed catch. */
  public static ToDoubleFunction<Realization> value(Variable variable) {
    return one -> variable == Variable.B0 ? one.startBiomass() : of(variable, one.observed());
  }

  public static double of(Variable variable, Fishing fishing) {
    return switch (variable) {
      case F -> fishing.f();
      case F_OVER_M -> fishing.fOverM();
      case ESCAPEMENT -> fishing.escapement();
      case B0 -> throw new IllegalArgumentException("B0 is not of a catch");
    };
  }

  public static Realizations where(Realizations all, Predicate<Realization> test) {
    return new Realizations(
        all.kept().stream().filter(one -> test.test(one.realization())).toList());
  }

  /** Of realizations that weigh the same. */
  public static double percentile(
      Realizations year, ToDoubleFunction<Realization> value, int percent) {
    return percentiles(year, value, false).get(percent).low();
  }

  /**
   * For each percent, the right answers. With equal weights there is one, by R's type 7. Otherwise
   * it is the least value whose cumulative weight reaches the percent, and rounding decides a tie.
   */
  public static List<Range> percentiles(
      Realizations year, ToDoubleFunction<Realization> value, boolean weighted) {
    List<Map.Entry<Double, Double>> sorted =
        year.kept().stream()
            .map(one -> Map.entry(value.applyAsDouble(one.realization()), one.weight()))
            .sorted(Map.Entry.comparingByKey())
            .toList();
    double total = year.kept().stream().mapToDouble(Realizations.Weighted::weight).sum();
    List<Range> found = new ArrayList<>();
    for (int percent = 0; percent <= 100; percent++) {
      double rank = (sorted.size() - 1) * percent / 100.0;
      double low = sorted.get((int) Math.floor(rank)).getKey();
      double high = sorted.get((int) Math.ceil(rank)).getKey();
      double typeSeven = low == high ? low : low + (rank - Math.floor(rank)) * (high - low);
      found.add(
          weighted
              ? new Range(
                  reaching(sorted, total * (percent / 100.0 - 1e-9)),
                  reaching(sorted, total * (percent / 100.0 + 1e-9)))
              : new Range(typeSeven, typeSeven));
    }
    return found;
  }

  private static double reaching(List<Map.Entry<Double, Double>> sorted, double weight) {
    double left = weight;
    for (Map.Entry<Double, Double> one : sorted) {
      left -= one.getValue();
      if (left <= 0) {
        return one.getKey();
      }
    }
    return sorted.get(sorted.size() - 1).getKey();
  }

  /**
   * The quota meets the policy in the model, and the next whole tonne, or fifth digit, does not.
   */
  public static void assertIsLimit(
      double quota, RiskOverYears model, Event event, AcceptableRisk acceptable) {
    double next = quota + Math.min(1, Math.pow(10, Math.floor(Math.log10(quota)) - 4));
    assertThat(model.risk(event, quota))
        .as("%s at %s", event, quota)
        .isLessThanOrEqualTo(acceptable.pStar() + 1e-9);
    assertThat(model.risk(event, next))
        .as("%s at %s", event, next)
        .isGreaterThan(Math.max(0, acceptable.pStar() - 1e-9));
  }
}
