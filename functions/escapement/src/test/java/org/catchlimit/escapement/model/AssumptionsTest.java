package org.catchlimit.escapement.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.catchlimit.escapement.Studies;
import org.junit.jupiter.api.Test;

/** Levels and weights, against Commons Math's distributions. */
class AssumptionsTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  @Test
  void uniformLevelsReachTheEndsOrTheMiddles() {
    assertThat(Parameter.uniform(1, 4, 3).levels()).containsExactly(1, 2.5, 4);
    assertThat(Parameter.uniform(1, 4, 3).spaced(Spacing.MIDPOINTS).levels())
        .containsExactly(new double[] {1.5, 2.5, 3.5}, within(1e-15));
    assertThat(Parameter.uniform(1, 4, 1).levels()).containsExactly(2.5);
  }

  @Test
  void shapedLevelsAreQuantilesAtTheMiddles() {
    double[] triangular =
        Parameter.of(2, 7, 9, new Distribution.Triangular(3.5), Spacing.ENDPOINTS).levels();
    double[] beta = Parameter.of(2, 7, 9, new Distribution.Beta(3, 1), Spacing.ENDPOINTS).levels();
    for (int i = 0; i < 9; i++) {
      double p = (i + 0.5) / 9;
      assertThat(new TriangularDistribution(null, 2, 3.5, 7).cumulativeProbability(triangular[i]))
          .isCloseTo(p, within(1e-14));
      // Beta(3, 1) has P(X < x) = x³.
      assertThat(beta[i]).isCloseTo(2 + 5 * Math.cbrt(p), within(1e-9));
    }
  }

  @Test
  void surveyErrorHasTheIndexAsItsMeanAndTheGivenCv() {
    for (SurveyError error : SurveyError.values()) {
      var values = new SummaryStatistics();
      IntStream.range(0, 20_000)
          .forEach(i -> values.addValue(error.value(3000, 40, Normal.score((i + 0.5) / 20_000))));
      assertThat(values.getMean()).isCloseTo(3000, within(0.5));
      assertThat(values.getStandardDeviation()).isCloseTo(1200, within(1.5));
    }
    assertThat(SurveyError.NORMAL.value(3000, 40, 1)).isCloseTo(4200, within(1e-9));
    assertThat(SurveyError.LOGNORMAL.value(3000, 40, 0))
        .isCloseTo(3000 / Math.sqrt(1.16), within(1e-9));
  }

  @Test
  void theCvCountsOnlyWithSurveyError() {
    Assumptions base = Studies.COARSE;
    Assumptions median =
        Studies.with(base, base.q(), base.v(), base.m(), Parameter.uniform(0.1, 0.9, 1));
    Function<Parameter, Assumptions> lognormal =
        alpha ->
            new Assumptions(
                base.q(),
                base.v(),
                base.m(),
                alpha,
                25,
                SurveyError.LOGNORMAL,
                Correlation.NONE,
                Kept.under(5));
    assertThat(
            Stream.of(base, median, lognormal.apply(median.alpha()), lognormal.apply(null))
                .map(Assumptions::usesCv))
        .containsExactly(true, false, true, false);
    assertThat(lognormal.apply(null).surveyValue(new Season(2000, 0, 3000, 40), 0.5))
        .isEqualTo(3000);
    assertThat(base.realizations()).isEqualTo(300);
    assertThat(lognormal.apply(null).realizations()).isEqualTo(100);
    assertThat(base.seasonM(0.02)).isEqualTo(0.5);
  }

  /**
   * Evening out multiplies whole levels, so it leaves every cross ratio of the density as it was.
   */
  @Test
  void weightsHaveEvenLevelsAndTheCopulasCrossRatios() {
    var joint =
        new MultivariateNormalDistribution(
            null, new double[3], new double[][] {{1, 0.5, -0.3}, {0.5, 1, 0.2}, {-0.3, 0.2, 1}});
    List<Copula.Cell> cells =
        Copula.cells(Studies.with(Studies.COARSE, new Correlation(0.5, -0.3, 0.2), 5));
    Map<List<Integer>, Double> scale = new HashMap<>();
    for (Copula.Cell cell : cells) {
      double density =
          joint.density(
              new double[] {z(cell.qLevel(), 5), z(cell.vLevel(), 4), z(cell.mLevel(), 5)});
      scale.put(List.of(cell.qLevel(), cell.vLevel(), cell.mLevel()), cell.weight() / density);
    }
    assertThat(scale).hasSize(100);
    double corner = scale.get(List.of(0, 0, 0));
    scale.forEach(
        (at, factor) ->
            assertThat(factor * corner * corner)
                .isCloseTo(
                    scale.get(List.of(at.get(0), 0, 0))
                        * scale.get(List.of(0, at.get(1), 0))
                        * scale.get(List.of(0, 0, at.get(2))),
                    withinPercentage(1e-9)));
    for (Function<Copula.Cell, Integer> level :
        List.<Function<Copula.Cell, Integer>>of(
            Copula.Cell::qLevel, Copula.Cell::vLevel, Copula.Cell::mLevel)) {
      Collection<Double> sums =
          cells.stream()
              .collect(Collectors.groupingBy(level, Collectors.summingDouble(Copula.Cell::weight)))
              .values();
      assertThat(sums)
          .allSatisfy(sum -> assertThat(sum).isCloseTo(1.0 / sums.size(), within(1e-12)));
    }
  }

  private static double z(int level, int levels) {
    return NORMAL.inverseCumulativeProbability((level + 0.5) / levels);
  }
}
