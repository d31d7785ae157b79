package org.catchlimit.escapement.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.escapement.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RealizationTest {
  /** F = 0.5 and M = 1.5, so Z = 2. Bend = 2000 / (0.25 × 0.4) = 20,000 t. */
  private static final double CATCH = 0.25 * (Math.exp(2) - 1) * 20_000;

  private final Realization worked = new Realization(0.25, 0.4, 1.5, 2000, CATCH);

  @Test
  void goesFromTheSurveyToEscapement() {
    assertThat(worked.endBiomass()).isCloseTo(20_000, within(1e-9));
    assertThat(worked.observed().f()).isCloseTo(0.5, within(1e-14));
    assertThat(worked.observed().fOverM()).isCloseTo(1.0 / 3, within(1e-14));
    assertThat(worked.observed().escapement()).isCloseTo(0.6065306597, within(1e-10));
    assertThat(worked.startBiomass()).isCloseTo(147_781.12, within(0.01));
  }

  @Test
  void aQuotaTakesMoreWhenTheStartIsHeld() {
    // F = 2.5, so Z = 4.
    assertThat(worked.withQuota(0.625 * (Math.exp(4) - 1) * 20_000, Hold.FINAL).f())
        .isCloseTo(2.5, within(1e-13));
    assertThat(
            worked.withQuota(0.625 * (1 - Math.exp(-4)) * 20_000 * Math.exp(2), Hold.INITIAL).f())
        .isCloseTo(2.5, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Hold.class)
  void theObservedCatchAndNoCatchAreTheSameBothWays(Hold hold) {
    assertThat(worked.withQuota(CATCH, hold).f()).isCloseTo(0.5, within(1e-13));
    assertThat(worked.withQuota(0, hold).escapement()).isEqualTo(1);
  }

  @Test
  void aQuotaOfTheWholeStartingStockLeavesNothing() {
    assertThat(worked.withQuota(worked.startBiomass(), Hold.INITIAL).f()).isInfinite();
    assertThat(worked.withQuota(worked.startBiomass(), Hold.INITIAL).escapement()).isZero();
  }

  /** The R script's least B0 and greatest F/M for 1997, which are at a corner of its grid. */
  @Test
  void matchesTheScriptAtACorner() {
    var corner =
        new Realization(
            0.325, 0.73, 0.25, SurveyError.NORMAL.value(2730, 17, Normal.score(0.1)), 14_358);
    assertThat(corner.startBiomass()).isCloseTo(27_498.18, withinPercentage(0.01));
    assertThat(corner.observed().fOverM()).isCloseTo(3.467614, withinPercentage(0.01));
  }

  @Test
  void aCriterionIsBrokenOnlyPastItsThreshold() {
    var fishing = new Fishing(1, 2);
    assertThat(
            Stream.of(0.3, fishing.escapement(), 0.4)
                .map(t -> Criterion.escapementBelow(t).isBrokenBy(fishing)))
        .containsExactly(false, false, true);
    assertThat(Stream.of(0.4, 0.5, 0.6).map(r -> Criterion.fOverMAbove(r).isBrokenBy(fishing)))
        .containsExactly(true, false, false);
  }

  @Test
  void aKeptRangeIncludesItsEndsAndTheMostFDoesNot() {
    double f = worked.observed().f();
    double start = worked.startBiomass();
    assertThat(
            Stream.of(
                    new Kept(5, new Range(start, start), new Range(f, f)),
                    Kept.under(f),
                    new Kept(5, new Range(0, 147_781), Range.ANY),
                    new Kept(5, Range.ANY, new Range(0.51, 1)))
                .map(kept -> kept.includes(worked)))
        .containsExactly(true, false, false, false);
  }

  @ParameterizedTest
  @CsvSource({"0.1,1,false,false", "1,2,false,true", "0.5,0.5,false,true", "1,1,true,true"})
  void bothNeedsTwoBrokenAndEitherOne(double f, double m, boolean both, boolean either) {
    assertThat(
            Stream.of(JointQuestion.Rule.values())
                .map(
                    rule ->
                        new JointQuestion(Hold.FINAL, rule, Studies.HALF, Studies.TWO_THIRDS)
                            .happensIn(new Fishing(f, m))))
        .containsExactly(both, either);
  }

  @Test
  void impossibleValuesCannotBeMade() {
    Parameter some = Parameter.uniform(0.1, 0.5, 2);
    Parameter toOne = Parameter.uniform(0.1, 1, 2);
    List<Runnable> makers =
        List.of(
            () -> new Realization(0, 0.5, 1, 1, 1),
            () -> new Realization(1, 0, 1, 1, 1),
            () -> new Realization(1, 1.01, 1, 1, 1),
            () -> new Realization(1, 1, 0, 1, 1),
            () -> new Realization(1, 1, 1, 0, 1),
            () -> new Realization(1, 1, 1, 1, Double.NaN),
            () -> new Fishing(-1, 1),
            () -> new Fishing(1, 0),
            () -> new Season(2000, -1, 1, 0),
            () -> new Season(2000, 1, 0, 0),
            () -> new Season(2000, 1, 1, -1),
            () -> Criterion.escapementBelow(1),
            () -> Criterion.fOverMAbove(0),
            () -> new Criterion(Variable.B0, 0.5),
            () -> Parameter.uniform(0, 1, 2),
            () -> Parameter.uniform(2, 1, 2),
            () -> Parameter.uniform(1, 2, 0),
            () -> new Distribution.Beta(0, 1),
            () -> new Distribution.Beta(1, 0),
            () -> new Correlation(0.9, 0.9, -0.9),
            () -> new Correlation(1, 0, 0),
            () -> new Range(2, 1),
            () -> AcceptableRisk.given(1),
            () -> AcceptableRisk.given(-0.1),
            () -> new Kept(1, new Range(-1, 1), Range.ANY),
            () -> new Kept(1, Range.ANY, new Range(-1, 1)),
            () ->
                new JointQuestion(
                    Hold.FINAL, JointQuestion.Rule.BOTH, Studies.TWO_THIRDS, Studies.TWO_THIRDS),
            () ->
                new JointQuestion(Hold.FINAL, JointQuestion.Rule.BOTH, Studies.HALF, Studies.HALF),
            () -> AcceptableRisk.atStatus(Double.NaN),
            () -> new RiskOverYears(List.of()),
            () -> new RiskOverYears(List.of(new Realizations(List.of()))),
            () -> Studies.with(Studies.COARSE, Correlation.NONE, 0),
            () -> Studies.with(Studies.COARSE, some, some, some, toOne),
            () -> Studies.with(Studies.COARSE, some, Parameter.uniform(1, 2, 2), some, some));
    assertThat(makers)
        .allSatisfy(
            maker -> assertThatThrownBy(maker::run).isInstanceOf(IllegalArgumentException.class));
    assertThat(new Realization(1, 1, 1, 1, 0).observed().f()).isZero();
    assertThat(Studies.with(Studies.COARSE, some, toOne, some, some).cells()).isEqualTo(8);
  }
}
