package org.catchlimit.indirect.model;

import java.util.List;

/**
 * Fits a season's falling catch rates, or finds why that cannot be done.
 *
 * @param m natural mortality per period, which only the lognormal fit uses
 * @param significance the p-value under which a decline counts
 */
public record Depletion(double m, double significance) {
  private static final int FEWEST_PERIODS = 3;

  /** Catch rates that differ by less than this share differ by rounding alone. */
  private static final double FLAT = 1e-9;

  public Depletion {
    if (!(m >= 0 && significance > 0 && significance < 1)) {
      throw new IllegalArgumentException(
          "M must be from 0 up and the significance in (0, 1), were " + m + " and " + significance);
    }
  }

  public Fit fit(Method method, Removals removals) {
    List<Removals.Period> all = removals.periods();
    List<Removals.Period> fished = all.stream().filter(Removals.Period::hasRate).toList();
    List<Removals.Period> used =
        method.takesLogs() ? all.stream().filter(Removals.Period::hasLogRate).toList() : fished;
    int unknown = (int) all.stream().filter(period -> Double.isNaN(period.effort())).count();
    if (fished.isEmpty()) {
      return Fit.notFitted(Note.of(Note.Kind.NO_EFFORT));
    }
    if (removals.totalCatch() == 0) {
      return Fit.notFitted(Note.of(Note.Kind.NO_CATCH));
    }
    if (unknown > 0 && method.sumsEffort()) {
      return Fit.notFitted(new Note(Note.Kind.EFFORT_CANNOT_BE_SUMMED, unknown));
    }
    if (used.size() < FEWEST_PERIODS) {
      return Fit.notFitted(
          new Note(
              method.takesLogs()
                  ? Note.Kind.TOO_FEW_WITH_EFFORT_AND_CATCH
                  : Note.Kind.TOO_FEW_WITH_EFFORT,
              used.size()));
    }
    Range rates = Range.of(used.stream().mapToDouble(Removals.Period::rate));
    if (rates.high() - rates.low() <= FLAT * rates.high()) {
      return Fit.without(
          Fit.Status.NO_DEPLETION, Note.Kind.RATE_IS_CONSTANT, Fit.Evidence.unfitted(used));
    }
    Fit fit =
        switch (method) {
          case ML_LOGNORMAL -> new LognormalFit(removals, m).fit(significance);
          case ML_MULTINOMIAL -> new MultinomialFit(removals).fit(significance);
          default -> RegressionFit.of(method, removals, significance);
        };
    if (unknown > 0) {
      fit = fit.noting(new Note(Note.Kind.CATCH_WITHOUT_RATE, unknown));
    }
    if (used.size() < fished.size()) {
      fit = fit.noting(new Note(Note.Kind.ZERO_CATCH_LEFT_OUT, fished.size() - used.size()));
    }
    return fit;
  }
}
