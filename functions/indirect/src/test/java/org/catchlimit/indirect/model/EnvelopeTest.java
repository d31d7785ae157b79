package org.catchlimit.indirect.model;

import static java.lang.Double.NaN;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.catchlimit.indirect.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvelopeTest {

  private static final Range SOUND = new Range(0.1, 0.5);
  private static final Envelope RANGES = new Envelope(SOUND, new Range(0.5, 1), new Range(0.2, 2));

  private static Envelope.Year bounds(double caught, double fall) {
    return RANGES.of(MadeUp.season(2001, caught, NaN, fall));
  }

  private static double catchFrom(Envelope.Limit limit, double m) {
    double z = limit.impliedF() + m;
    return limit.biomass() * limit.impliedF() / z * (1 - exp(-z));
  }

  @Test
  void eachBoundIsAtItsOwnCornerOfTheRangesAndItsFTakesTheCatch() {
    Envelope.Year year = bounds(1000, 300);
    assertThat(year.surveyLow().biomass())
        .isCloseTo(600 * exp(0.5) + 1000 * exp(0.25), within(1e-9));
    assertThat(year.surveyHigh().biomass())
        .isCloseTo(3000 * exp(1) + 1000 * exp(0.5), within(1e-9));
    assertThat(year.catchLow().impliedF()).isEqualTo(2);
    assertThat(year.catchHigh().impliedF()).isEqualTo(0.2);
    assertThat(
            List.of(
                catchFrom(year.surveyLow(), 0.5),
                catchFrom(year.catchLow(), 0.5),
                catchFrom(year.surveyHigh(), 1),
                catchFrom(year.catchHigh(), 1)))
        .allSatisfy(caught -> assertThat(caught).isCloseTo(1000, within(1e-6)));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 300,  2273.26, 8586.08, false, true,  true,  false",
    "2000, 20,   2723.56, 3841.10, true,  false, true,  false",
    "100,  9000, 29805.39, 858.61, false, true,  true,  true",
    "1000, NaN,  1361.78, 8586.08, true,  true,  false, false",
    "0,    100,  329.74,  2718.28, false, false, false, false"
  })
  void theEnvelopeIsTheGreaterLowAndTheLesserHigh(
      double caught,
      double fall,
      double lower,
      double upper,
      boolean lowerFromCatch,
      boolean upperFromCatch,
      boolean hasBoth,
      boolean crossed) {
    Envelope.Year year = bounds(caught, fall);
    assertThat(year.lower().biomass()).isCloseTo(lower, within(0.01));
    assertThat(year.upper().biomass()).isCloseTo(upper, within(0.01));
    assertThat(
            List.of(
                year.lowerIsFromCatch(), year.upperIsFromCatch(), year.hasBoth(), year.crossed()))
        .containsExactly(lowerFromCatch, upperFromCatch, hasBoth, crossed);
  }

  @Test
  void boundsThatMeetDoNotCross() {
    var limit = new Envelope.Limit(100, 1);
    assertThat(new Envelope.Year(2001, limit, limit, limit, limit).crossed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1, NaN, true", "0, 1, true", "0, NaN, false", "NaN, 1, false"})
  void aYearNeedsACatchAbove0OrACatchAndASurvey(double caught, double fall, boolean usable) {
    assertThat(Envelope.canUse(MadeUp.season(2001, caught, NaN, fall))).isEqualTo(usable);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "2, 1", "NaN, 1"})
  void aRangeMustBeAbove0AndInOrder(double low, double high) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Envelope(SOUND, SOUND, new Range(low, high)));
  }
}
