package org.catchlimit.escapement.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskCurveTest {
  private static final Question HALF = new Question(Hold.FINAL, Studies.HALF);

  /** Grids this large are beyond the model, so the exact list is the measure. */
  @Test
  void aCoarseListKeepsLimitsWithinTheStatedError() {
    var grid =
        new Grid(
            Studies.with(
                Studies.with(Studies.COARSE, Correlation.NONE, 1),
                Parameter.uniform(0.05, 0.4, 60),
                Parameter.uniform(0.3, 0.8, 50),
                Parameter.uniform(0.01, 0.13, 6),
                Parameter.uniform(0.1, 0.9, 5)));
    List<Season> seasons =
        List.of(new Season(2001, 27_000, 2200, 12), new Season(2002, 0, 900, 40));
    assertThat(YearlyRisks.sharesLeftOut(grid, seasons).get(seasons.get(0)).highF())
        .isGreaterThan(0.01);
    for (Question question : Question.bothWays(Studies.THRESHOLDS.headline())) {
      assertThat(limit(new YearlyRisks(grid, seasons, 0), question))
          .isCloseTo(limit(new YearlyRisks(grid, seasons), question), withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.02, 7, 3000, 4e9})
  void aLimitIsAWholeTonneOrFiveDigitsAtAnyScale(double survey) {
    List<Season> seasons = List.of(new Season(2000, 3 * survey, survey, 20));
    double limit = limit(new YearlyRisks(new Grid(Studies.COARSE), seasons), HALF);
    double exact = Studies.model(Studies.COARSE, seasons).limitQuota(HALF, Studies.ONE_IN_FIVE);
    assertThat(limit).isBetween(exact - Math.min(1, exact / 10_000), exact * (1 + 2e-7));
    BigDecimal digits = BigDecimal.valueOf(limit).stripTrailingZeros();
    assertThat(digits.scale() <= 0 || digits.precision() <= 5).as("%s is rounded", digits).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1e-20,0", "1e20,Infinity"})
  void pastTheEndsOfTheSearchThereIsNoQuotaOrNoLimit(double survey, double limit) {
    List<Season> seasons = List.of(new Season(2000, 0, 1000, 20), new Season(2001, 0, survey, 20));
    var curve = new RiskCurve(new YearlyRisks(new Grid(Studies.COARSE), seasons), HALF);
    assertThat(
            curve
                .limits(List.of(Studies.ONE_IN_FIVE), season -> season.year() == 2001)
                .at(Studies.ONE_IN_FIVE))
        .isEqualTo(limit);
    assertThat(curve.limits(List.of(Studies.ONE_IN_FIVE), season -> false).at(Studies.ONE_IN_FIVE))
        .isNaN();
  }

  private static double limit(YearlyRisks risks, Question question) {
    return new RiskCurve(risks, question)
        .limits(List.of(Studies.ONE_IN_FIVE))
        .at(Studies.ONE_IN_FIVE);
  }
}
