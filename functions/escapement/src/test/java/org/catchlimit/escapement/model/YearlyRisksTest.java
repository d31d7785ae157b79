package org.catchlimit.escapement.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limit quotas of grids too large for the brute force. */
class YearlyRisksTest {
  @Test
  void aCoarseListKeepsLimitsWithinTheStatedError() {
    var grid =
        new Grid(
            new Assumptions(
                Parameter.uniform(0.05, 0.4, 60),
                Parameter.uniform(0.3, 0.8, 50),
                Parameter.uniform(0.01, 0.13, 6),
                Parameter.uniform(0.1, 0.9, 5),
                25,
                Spacing.ENDPOINTS,
                SurveyError.NORMAL,
                Correlation.NONE,
                1));
    List<Season> seasons =
        List.of(new Season(2001, 27_000, 2200, 12), new Season(2002, 0, 900, 40));
    var own = new YearlyRisks(grid, seasons);
    assertThat(YearlyRisks.excludedShares(grid, seasons).get(0)).isGreaterThan(0.01);
    for (Question question :
        Question.bothWays(List.of(Criterion.escapementBelow(0.5), Criterion.fOverMAbove(0.666)))) {
      double exact = new RiskCurve(own, question).limit(0.3);

      assertThat(new RiskCurve(new YearlyRisks(grid, seasons, 0), question).limit(0.3))
          .isCloseTo(exact, withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0.1,0", "0.5,0.2", "1,0.45", "1.25,0.47", "1.5,0.49", "3,0.49"})
  void theRiskPolicyFollowsTheCouncil(double status, double pStar) {
    assertThat(RiskPolicy.pStar(status)).isEqualTo(pStar);
  }
}
