package org.catchlimit.escapement.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.escapement.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskOverYearsTest {
  private static final Question HALF = new Question(Hold.FINAL, Studies.HALF);

  /** q is 0.1, 0.2, 0.3 or 0.4, v is 1, and M is 1. */
  private static final Assumptions FOUR =
      new Assumptions(
          Parameter.uniform(0.1, 0.4, 4),
          Parameter.uniform(1, 1, 1),
          Parameter.uniform(0.1, 0.1, 1),
          null,
          10,
          SurveyError.NORMAL,
          Correlation.NONE,
          Kept.under(1));

  /** Escapement is a half at F = ln 2, which takes this share of Bend. */
  private static final double SHARE = Math.log(2) / (Math.log(2) + 1) * (2 * Math.E - 1);

  /**
   * Bend is 12,000, 6,000, 4,000 or 3,000 t in the first year, and ten times that in the second.
   */
  private final RiskOverYears years =
      Studies.model(FOUR, List.of(new Season(2000, 0, 1200, 0), new Season(2001, 0, 12_000, 0)));

  @Test
  void riskIsTheMeanOfTheYearsShares() {
    assertThat(
            Stream.of(2999, 3001, 6001, 12_001, 30_001).map(end -> years.risk(HALF, end * SHARE)))
        .containsExactly(0.0, 0.125, 0.375, 0.5, 0.625);
  }

  @ParameterizedTest
  @CsvSource({"0.1,3000", "0.5,4000", "0.6,6000", "1,12000"})
  void theLimitIsWhereOneMoreRealizationWouldBeTooMany(double status, double end) {
    assertThat(years.limitQuota(HALF, AcceptableRisk.atStatus(status)))
        .isBetween(end * SHARE * (1 - 2e-7), end * SHARE * (1 + 1e-12));
  }

  /** F = 1 takes (e² − 1) / 2 = 3.19 times Bend. */
  @Test
  void aRealizationThatNeedsTooHighAnFIsLeftOutOfQuotasToo() {
    Realizations year = Realizations.of(FOUR, new Season(2000, 10_000, 1200, 0));
    assertThat(year.shareLeftOut()).isEqualTo(0.25);
    assertThat(year.risk(HALF, 4001 * SHARE)).isCloseTo(1.0 / 3, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0.1,0", "0.5,0.2", "0.7,0.3", "1,0.45", "1.25,0.47", "1.5,0.49", "3,0.49"})
  void theRiskPolicyFollowsTheCouncil(double status, double pStar) {
    assertThat(RiskPolicy.pStar(status)).isEqualTo(pStar);
  }

  @ParameterizedTest
  @CsvSource({"0.2,60,0.6271", "0.45,100,0.9007", "0.2,150,0.4010", "0.5,100,1", "0,60,0"})
  void theAbcIsTheOflsLognormalQuantileAtPStar(double pStar, double cv, double share) {
    assertThat(RiskPolicy.abcOverOfl(pStar, cv)).isCloseTo(share, within(1e-4));
  }

  @Test
  void aGivenPStarNeedsNoStatus() {
    assertThat(years.limitQuota(HALF, AcceptableRisk.given(0.3)))
        .isCloseTo(6000 * SHARE, withinPercentage(1e-4));
  }

  @Test
  void theMostFAloneIsNoKeptRange() {
    assertThat(
            Stream.of(
                    Kept.under(5),
                    new Kept(5, new Range(0, 9), Range.ANY),
                    new Kept(5, Range.ANY, new Range(0, 9)))
                .map(Kept::hasRanges))
        .containsExactly(false, true, true);
  }

  /** The script gives 0.239608, and its root finder moves five realizations of the 250,000. */
  @Test
  void theModelGivesThePublishedRiskFor1997() {
    Assumptions illex =
        Studies.with(
            Studies.COARSE,
            Parameter.uniform(0.078, 0.325, 25),
            Parameter.uniform(0.37, 0.73, 20),
            Parameter.uniform(0.01, 0.13, 20),
            Parameter.uniform(0.1, 0.9, 25));
    assertThat(
            Realizations.of(illex, new Season(1997, 14_358, 2730, 17))
                .chance(one -> one.observed().escapement() < 0.75))
        .isCloseTo(0.239608, within(3e-5));
  }
}
