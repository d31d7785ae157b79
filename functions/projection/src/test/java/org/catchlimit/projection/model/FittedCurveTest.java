package org.catchlimit.projection.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.catchlimit.projection.ProjectionTables;
import org.catchlimit.projection.TwoAges;
import org.catchlimit.testkit.Finished;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fitted curves against their definitions. */
class FittedCurveTest {

  private static final double M = 0.2;

  private static final double PHI0 = TwoAges.b100(M) / 100;

  private static final double[] SPAWNERS = {30, 50, 70, 90, 120, 150, 190, 230};

  private static final double[] RECRUITS = {45, 90, 60, 130, 85, 150, 70, 120};

  private record Trial(double r0, double steepness, double sigma) {
    /** With each parameter 2% lower, the same, or 2% higher. */
    List<Trial> around() {
      List<Double> factors = List.of(0.98, 1.0, 1.02);
      List<Trial> trials = new ArrayList<>();
      for (double a : factors) {
        for (double b : factors) {
          for (double c : factors) {
            trials.add(new Trial(a * r0, b * steepness, c * sigma));
          }
        }
      }
      return trials;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0",
    "2, 0, 0",
    "4, 0, 0.1",
    "1, 1, 0",
    "2, 1, 0",
    "4, 1, 0",
    "2, 2, 0",
    "1, 2, 0.3"
  })
  void aFittedCurveMinimisesItsObjectiveAndConditioningBringsFmsyToF35(
      int type, int conditioning, double prior) {
    Finished out =
        TwoAges.withPast(M, type + " 2 " + conditioning + " " + prior, RECRUITS, SPAWNERS).run();
    Map<String, Double> found = ProjectionTables.values(out);
    var best = new Trial(found.get("R0"), found.get("steepness"), found.get("sigmaR"));
    double least = objective(type, conditioning, prior, best);
    assertThat(found.get("objective")).isCloseTo(least, within(1e-3));
    for (Trial near : best.around()) {
      assertThat(objective(type, conditioning, prior, near)).isGreaterThanOrEqualTo(least);
    }
    assertThat(found.get("Fmsy")).isCloseTo(fMsy(type, best), withinPercentage(0.01));
    if (conditioning > 0) {
      assertThat(found.get("Fmsy")).isCloseTo(TwoAges.fAtSpr(M, 0.35), withinPercentage(2));
    }
    if (conditioning == 2) {
      assertThat(found.get("Bmsy")).isCloseTo(found.get("B35"), withinPercentage(5));
    }
    String[] unfished = out.text("F_profile.out").lines().toList().get(1).split(" ", -1);
    assertThat(Double.parseDouble(unfished[6])).isCloseTo(best.r0, withinPercentage(0.001));
  }

  private static double objective(int type, int conditioning, double prior, Trial p) {
    double sum = 0;
    for (int i = 0; i < RECRUITS.length; i++) {
      sum +=
          Math.pow(Math.log(RECRUITS[i] / curve(type, p, SPAWNERS[i])) + p.sigma * p.sigma / 2, 2)
                  / (2 * p.sigma * p.sigma)
              + Math.log(p.sigma);
    }
    double b100 = StatUtils.mean(RECRUITS) * PHI0;
    double fMsy = conditioning > 0 ? fMsy(type, p) : TwoAges.fAtSpr(M, 0.35);
    return sum
        + 100 * Math.pow(Math.log(fMsy / TwoAges.fAtSpr(M, 0.35)), 2)
        + (conditioning == 2
            ? 100 * Math.pow(Math.log(equilibriumSsb(type, p, fMsy) / (0.35 * b100)), 2)
            : 0)
        + (prior > 0 ? Math.pow(Math.log(p.r0 * PHI0 / b100) / prior, 2) / 2 : 0);
  }

  private static double curve(int type, Trial p, double ssb) {
    double h = p.steepness;
    return type == 2
        ? 4 * h * p.r0 * ssb / (p.r0 * PHI0 * (1 - h) + (5 * h - 1) * ssb)
        : ssb
            / PHI0
            * Math.pow(
                type == 1 ? 4 * h / (1 - h) : Math.pow(5 * h, 1.25), 1 - ssb / (p.r0 * PHI0));
  }

  /** Where the curve meets the replacement line, by bisection. */
  private static double equilibriumSsb(int type, Trial p, double f) {
    double phi = 0.5 * Math.exp(-M) / (1 - Math.exp(-M - f));
    return 100 * ProjectionByHand.root(x -> 100 * x - phi * curve(type, p, 100 * x));
  }

  /** By ternary search; the adults are twice the SSB. */
  private static double fMsy(int type, Trial p) {
    DoubleUnaryOperator landings =
        f -> 2 * equilibriumSsb(type, p, f) * f / (f + M) * (1 - Math.exp(-M - f));
    double low = 0;
    double high = 5;
    while (high - low > 1e-7) {
      double third = (high - low) / 3;
      if (landings.applyAsDouble(low + third) < landings.applyAsDouble(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return low;
  }
}
