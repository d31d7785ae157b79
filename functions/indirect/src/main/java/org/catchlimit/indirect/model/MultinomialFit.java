package org.catchlimit.indirect.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Gould and Pollock's maximum likelihood, conditional on the total catch T. An animal is caught in
 * a period with chance p = exp(−q × earlier effort) (1 − exp(−qE)), and P = Σp. The best q
 * maximises Σ C ln(p/P), and N0 = T / P.
 *
 * <p>Animals are not caught one by one, so variances are scaled by the dispersion, Pearson's X² /
 * (n − 2). That also frees them from the unit of catch.
 */
final class MultinomialFit {
  /** Keeps f = q ΣE finite at the far end of the search. */
  private static final double MOST_F = 1e7;

  private final List<Removals.Period> used;
  private final double totalCatch;
  private final double totalEffort;

  MultinomialFit(Removals removals) {
    used = removals.periods().stream().filter(Removals.Period::hasRate).toList();
    totalCatch = removals.totalCatch();
    totalEffort = removals.totalEffort();
  }

  Fit fit(double significance) {
    double best = new Profile(x -> misfit(f(x))).best();
    if (best == 0) {
      return Fit.without(
              Fit.Status.NO_DEPLETION, Note.Kind.RATE_DOES_NOT_FALL, Fit.Evidence.unfitted(used))
          .noting(Note.of(Note.Kind.NO_FINITE_STOCK));
    }
    if (best == 1 || used.stream().skip(1).allMatch(period -> period.caught() == 0)) {
      return Fit.without(
          Fit.Status.NO_MAXIMUM, Note.Kind.WHOLE_CATCH_AT_START, Fit.Evidence.unfitted(used));
    }
    double f = f(best);
    int n = used.size();
    double[] logShares = logShares(f);
    double[] above = logShares(f * (1 + 1e-4));
    double[] below = logShares(f * (1 - 1e-4));
    double pearson = 0;
    double information = 0;
    List<Fit.Point> points = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Removals.Period period = used.get(i);
      double expected = totalCatch * StrictMath.exp(logShares[i]);
      double residual = period.caught() - expected;
      double score = (above[i] - below[i]) / (2e-4 * f);
      pearson += residual == 0 ? 0 : residual * residual / expected;
      information += expected * score * score;
      points.add(new Fit.Point(period.number(), period.rate(), expected / period.effort()));
    }
    double dispersion = pearson / (n - 2);
    double gain = misfit(0) - misfit(f);
    var student = new Student(n);
    var evidence =
        new Fit.Evidence(
            points, gain / misfit(0), student.twoSidedP(Math.sqrt(gain / dispersion)), Double.NaN);
    if (!(evidence.p() < significance)) {
      return Fit.without(Fit.Status.NO_DEPLETION, Note.Kind.FALL_IS_NOT_SIGNIFICANT, evidence);
    }
    // var N0 = dispersion × N0 (1 − P)/P + (∂N0/∂f)² var f, where P = 1 − e^−f.
    double varianceOfF = dispersion / information;
    double odds = 1 / StrictMath.expm1(f);
    double n0 = totalCatch * (1 + odds);
    double se = Math.sqrt(dispersion * n0 * odds + n0 * odds * n0 * odds * varianceOfF);
    double t = student.critical();
    return new Fit(
        Fit.Status.DEPLETION,
        List.of(),
        new Fit.Stock(Estimate.above(totalCatch, n0, se, t), Double.NaN),
        Estimate.above(0, f / totalEffort, Math.sqrt(varianceOfF) / totalEffort, t),
        evidence);
  }

  /** f = x / (1 − x), so that a search of x from 0 to 1 covers every f. */
  private static double f(double searched) {
    return Math.min(MOST_F, searched / (1 - searched));
  }

  /** ln(p/P) for each period; as f goes to 0, p/P becomes its share of the effort. */
  private double[] logShares(double f) {
    double[] logs = new double[used.size()];
    double before = 0;
    for (int i = 0; i < logs.length; i++) {
      double own = used.get(i).effort() / totalEffort;
      logs[i] =
          -f * before
              + StrictMath.log(f == 0 ? own : StrictMath.expm1(-f * own) / StrictMath.expm1(-f));
      before += own;
    }
    return logs;
  }

  /** The deviance, 2 Σ C ln(C / (T p/P)). */
  private double misfit(double f) {
    double[] logShares = logShares(f);
    double sum = 0;
    for (int i = 0; i < logShares.length; i++) {
      double caught = used.get(i).caught();
      sum += caught == 0 ? 0 : caught * (StrictMath.log(caught / totalCatch) - logShares[i]);
    }
    return 2 * sum;
  }
}
