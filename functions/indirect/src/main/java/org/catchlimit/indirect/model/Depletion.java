package org.catchlimit.indirect.model;

import java.util.List;
import org.catchlimit.core.text.Decimals;

/**
 * Fits a season's falling catch rates, and says so in words where that cannot be done.
 *
 * @param m natural mortality per period, which only the lognormal fit uses
 * @param significance the p-value under which a decline counts
 */
public record Depletion(double m, double significance) {
  static final String RISING = "The data show no depletion: the catch rate does not fall.";
  static final String WEAK =
      "The data show no depletion: the fall in the catch rate is not significant.";

  private static final int FEWEST_PERIODS = 3;

  /** Catch rates that differ by less than this share differ by rounding alone. */
  private static final double FLAT = 1e-9;

  public Fit fit(Method method, Removals removals) {
    List<Removals.Period> all = removals.periods();
    List<Removals.Period> fished = all.stream().filter(Removals.Period::hasRate).toList();
    List<Removals.Period> used =
        method.takesLogs() ? all.stream().filter(Removals.Period::hasLogRate).toList() : fished;
    long unknown = all.stream().filter(period -> Double.isNaN(period.effort())).count();
    if (fished.isEmpty()) {
      return Fit.notFitted("No period has any effort, so there is no catch rate.");
    }
    if (removals.totalCatch() == 0) {
      return Fit.notFitted("Every catch is 0, so nothing was removed.");
    }
    if (unknown > 0 && method.sumsEffort()) {
      return Fit.notFitted(
          "This method adds up the effort, which is missing, or 0 beside a catch, in "
              + Decimals.count(unknown, "period")
              + ".");
    }
    if (used.size() < FEWEST_PERIODS) {
      return Fit.notFitted(
          "A fit needs at least 3 periods with effort"
              + (method.takesLogs() ? " and catch" : "")
              + ", and this series has "
              + used.size()
              + ".");
    }
    Range rates = Range.of(used.stream().mapToDouble(Removals.Period::rate));
    if (rates.high() - rates.low() <= FLAT * rates.high()) {
      return Fit.without(
          Fit.Status.NO_DEPLETION,
          "The data show no depletion: the catch rate is the same in every period.",
          Fit.Evidence.unfitted(used));
    }
    Fit fit =
        switch (method) {
          case ML_LOGNORMAL -> new LognormalFit(removals, m).fit(significance);
          case ML_MULTINOMIAL -> new MultinomialFit(removals).fit(significance);
          default -> RegressionFit.of(method, removals, significance);
        };
    if (unknown > 0) {
      fit =
          fit.noting(
              "Effort is missing, or 0 beside a catch, in "
                  + Decimals.count(unknown, "period")
                  + ": that catch counts as removed, but gives no catch rate.");
    }
    if (used.size() < fished.size()) {
      fit =
          fit.noting(
              "A catch of 0 has no logarithm, which leaves out "
                  + Decimals.count(fished.size() - used.size(), "period")
                  + ".");
    }
    return fit;
  }
}
