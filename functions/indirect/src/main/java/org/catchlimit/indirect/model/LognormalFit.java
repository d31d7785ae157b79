package org.catchlimit.indirect.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Maximum likelihood with ln C(t) normal around ln(q E(t) N(t) e^(−M/2)), where N(t+1) = N(t) e^−M
 * − C(t) e^(−M/2).
 *
 * <p>With t from 0, N(t) = e^(−Mt) (N0 − D(t)), and D(t) = Σ C(s) e^(M(s + ½)) over earlier
 * periods. For a given N0 the best ln q is a mean, so only u = D(end) / N0 is searched for.
 */
final class LognormalFit {
  /** Over all periods together. It leaves e^−50 of the stock. */
  private static final double MOST_NATURAL_MORTALITY = 50;

  private final List<Removals.Period> used = new ArrayList<>();
  private final double m;
  private final double duration;

  /** ln CPUE + M(t + ½), for each period used. */
  private final double[] logRates;

  /** D(t), for each period used. */
  private final double[] removedBefore;

  /** D(end). */
  private final double removed;

  LognormalFit(Removals removals, double m) {
    this.m = m;
    List<Removals.Period> periods = removals.periods();
    int first = periods.get(0).number();
    duration = removals.duration();
    logRates = new double[(int) periods.stream().filter(Removals.Period::hasLogRate).count()];
    removedBefore = new double[logRates.length];
    double sum = 0;
    for (Removals.Period period : periods) {
      double decay = m * (period.number() - first + 0.5);
      if (period.hasLogRate()) {
        logRates[used.size()] = StrictMath.log(period.rate()) + decay;
        removedBefore[used.size()] = sum;
        used.add(period);
      }
      sum += period.caught() * StrictMath.exp(decay);
    }
    removed = sum;
  }

  Fit fit(double significance) {
    if (m * duration > MOST_NATURAL_MORTALITY) {
      return Fit.notFitted(Note.of(Note.Kind.NATURAL_MORTALITY_LEAVES_NOTHING));
    }
    var profile = new Profile(this::sumOfSquares);
    double u = profile.best();
    if (u == 0) {
      return Fit.without(
              Fit.Status.NO_DEPLETION,
              m > 0 ? Note.Kind.FALL_IS_WITHIN_NATURAL_MORTALITY : Note.Kind.RATE_DOES_NOT_FALL,
              Fit.Evidence.unfitted(used))
          .noting(Note.of(Note.Kind.NO_FINITE_STOCK));
    }
    if (u == 1) {
      return Fit.without(
          Fit.Status.NO_MAXIMUM,
          Note.Kind.FALL_IS_FASTER_THAN_CATCH_EXPLAINS,
          Fit.Evidence.unfitted(used));
    }
    int n = used.size();
    double rss = sumOfSquares(u);
    double variance = rss / (n - 2);
    double[] logs = logQN0(u);
    double meanLog = StatUtils.mean(logs);
    var student = new Student(n);
    var evidence =
        new Fit.Evidence(
            IntStream.range(0, n)
                .mapToObj(
                    i ->
                        new Fit.Point(
                            used.get(i).number(),
                            used.get(i).rate(),
                            used.get(i).rate() * StrictMath.exp(meanLog - logs[i])))
                .toList(),
            1 - rss / sumOfSquares(0),
            student.twoSidedP(Math.sqrt((sumOfSquares(0) - rss) / variance)),
            Math.sqrt(rss / n));
    if (!(evidence.p() < significance)) {
      return Fit.without(Fit.Status.NO_DEPLETION, Note.Kind.FALL_IS_NOT_SIGNIFICANT, evidence);
    }
    // With g = ∂ ln C / ∂ N0: var N0 = s² / Sgg, and var ln q = s² (1/n + (mean g)² / Sgg).
    double n0 = removed / u;
    double q = StrictMath.exp(meanLog) / n0;
    double[] g = Arrays.stream(removedBefore).map(before -> 1 / (n0 - before)).toArray();
    double sgg = n * StatUtils.populationVariance(g);
    double meanG = StatUtils.mean(g);
    double t = student.critical();
    // The profile interval: every N0 that the F test does not reject.
    double level = rss + t * t * variance;
    var start =
        new Estimate(
            n0,
            Math.sqrt(variance / sgg),
            removed / profile.reaches(level, u, 1),
            removed / profile.reaches(level, u, 0));
    return new Fit(
        Fit.Status.DEPLETION,
        List.of(),
        new Fit.Stock(start, (n0 - removed) * StrictMath.exp(-m * duration)),
        Estimate.above(0, q, q * Math.sqrt(variance * (1.0 / n + meanG * meanG / sgg)), t),
        evidence);
  }

  /** Each period's own estimate of ln(q N0): ln CPUE + M(t + ½) − ln(1 − D(t)/N0). */
  private double[] logQN0(double u) {
    double[] logs = new double[logRates.length];
    Arrays.setAll(
        logs,
        i ->
            logRates[i]
                - StrictMath.log(Math.max(Double.MIN_NORMAL, 1 - u * removedBefore[i] / removed)));
    return logs;
  }

  private double sumOfSquares(double u) {
    return logRates.length * StatUtils.populationVariance(logQN0(u));
  }
}
