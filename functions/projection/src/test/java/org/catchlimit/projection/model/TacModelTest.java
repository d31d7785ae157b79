package org.catchlimit.projection.model;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TacModelTest {

  private static final TacHistory HISTORY =
      new TacHistory(
          List.of(2001, 2002, 2003),
          List.of("a", "b", "c"),
          new double[][] {{2, 0.3, 0.5}, {0.8, 0.4, 1}, {1.2, 0.1, 0.2}},
          new double[][] {{0.7, 0.1, 0.2}, {0.4, 0.2, 0.4}, {0.8, 0, 0.2}});
  private static final TacFit FIT = new TacFit(2, 40, 0.3, 0.7);
  private static final double[] THETA = {0.1, -0.2, 0.4, 0.5, 0.3, -0.1, 0, 0.6, 0.2};

  /** Each year's ABCs over the largest, times the exponential of their rows' θ. */
  private static final double[][] WEIGHTS = {
    {exp(0), 0.75 * exp(0.3), 0.5 * exp(-0.1)},
    {0.4 * exp(0.1), exp(0.6), exp(0.2)},
    {0.6 * exp(0.5), 0.25 * exp(-0.2), 0.2 * exp(0.4)}
  };

  private static double[] shares(int year) {
    return Arrays.stream(WEIGHTS[year])
        .map(weight -> weight / Arrays.stream(WEIGHTS[year]).sum())
        .toArray();
  }

  private static double objective(
      TacHistory history, TacFit fit, double[] theta, int moved, double by) {
    double[] near = theta.clone();
    near[moved] += by;
    return new TacObjective(history, fit, near).total();
  }

  @Test
  void sharesFollowTheAbcsAndTheirRowsCoefficients() {
    TacModel model = HISTORY.model(THETA);
    for (int year = 0; year < 3; year++) {
      assertThat(model.shares(HISTORY.abcs()[year])).containsExactly(shares(year), within(1e-14));
    }
    assertThat(model.shares(new double[3])).containsOnly(0);
    assertThat(model.row(0, 50)).as("an ABC above any in the past").isEqualTo(2);
  }

  @Test
  void theObjectiveIsTheSumOfItsFourParts() {
    double fit = 0;
    double abc = 0;
    for (int year = 0; year < 3; year++) {
      for (int group = 0; group < 3; group++) {
        double observed = HISTORY.shares()[year][group];
        fit += observed == 0 ? 0 : 40 * observed * log(observed / shares(year)[group]);
        abc +=
            0.2
                * Math.pow(
                    Math.min(0, HISTORY.abcs()[year][group] - 2 * shares(year)[group] - 0.2), 2);
      }
    }
    // The second differences are 0.9, −0.2 and −1 along the rows, and −0.9, −0.2 and 0.8 down them.
    double groups = 0.3 * (0.81 + 0.04 + 1);
    double nodes = 0.7 * (0.81 + 0.04 + 0.64);
    assertThat(new TacObjective(HISTORY, FIT, THETA).parts())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(new TacObjective.Parts(fit + groups + nodes + abc, fit, groups, nodes, abc));
  }

  @Test
  void theGradientIsTheObjectivesSlope() {
    double[] slopes =
        IntStream.range(0, 9)
            .mapToDouble(
                i ->
                    (objective(HISTORY, FIT, THETA, i, 1e-5)
                            - objective(HISTORY, FIT, THETA, i, -1e-5))
                        / 2e-5)
            .toArray();
    assertThat(new TacObjective(HISTORY, FIT, THETA).gradient)
        .containsExactly(slopes, within(1e-7));
  }

  /** Gauss-Newton's curvature is exact where the ABCs are too large for their penalty. */
  @Test
  void theCurvatureIsTheGradientsSlope() {
    double[][] large =
        Stream.of(HISTORY.abcs())
            .map(year -> Arrays.stream(year).map(abc -> 32 * abc).toArray())
            .toArray(double[][]::new);
    var history = new TacHistory(HISTORY.years(), HISTORY.groups(), large, HISTORY.shares());
    var here = new TacObjective(history, FIT, THETA);
    for (int i = 0; i < 9; i++) {
      double[] near = THETA.clone();
      near[i] += 1e-6;
      var there = new TacObjective(history, FIT, near);
      assertThat(here.curvature[i])
          .containsExactly(
              IntStream.range(0, 9)
                  .mapToDouble(j -> (there.gradient[j] - here.gradient[j]) / 1e-6)
                  .toArray(),
              within(1e-4));
    }
  }

  @Test
  void noSmallStepImprovesTheFit() {
    double[] best = FIT.solve(HISTORY).orElseThrow();
    double least = objective(HISTORY, FIT, best, 0, 0);
    for (int i = 0; i < 9; i++) {
      assertThat(objective(HISTORY, FIT, best, i, 1e-5)).isGreaterThan(least);
      assertThat(objective(HISTORY, FIT, best, i, -1e-5)).isGreaterThan(least);
    }
  }

  @Test
  void aGroupWithoutATacPushesBothCoefficientsToTheirBounds() {
    var history =
        new TacHistory(
            List.of(2001), List.of("a", "b"), new double[][] {{3, 1}}, new double[][] {{1, 0}});
    assertThat(new TacFit(1, 400, 0, 0).solve(history).orElseThrow()).containsExactly(0, 0, 8, -8);
  }

  @Test
  void aProjectionSharesAGroupsTacByTheFirstYearsCatches() {
    var sharing =
        new TacSharing(HISTORY.model(THETA), List.of(0, 1, 2, 0), List.of(0.25, 1.0, 1.0, 0.75));
    double[] groups = Arrays.stream(shares(1)).map(share -> 1945 * share).toArray();
    assertThat(sharing.tacs(new double[] {500, 400, 1000, 300}))
        .containsExactly(
            new double[] {groups[0] / 4, groups[1], groups[2], 0.75 * groups[0]}, within(1e-9));
  }
}
