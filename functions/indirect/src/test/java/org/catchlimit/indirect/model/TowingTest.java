package org.catchlimit.indirect.model;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowingTest {

  private static final Range KNOTS = new Range(2.6, 3.3);
  private static final Towing TOWING = new Towing(KNOTS, 5, 10, 0.5, 3);

  @ParameterizedTest
  @CsvSource({
    "5, 10, 2019-05-01, 2019",
    "5, 10, 2019-10-31, 2019",
    "5, 10, 2019-04-30,",
    "5, 10, 2019-11-01,",
    "12, 1, 2019-12-01, 2019",
    "12, 1, 2020-01-31, 2019",
    "12, 1, 2020-02-01,"
  })
  void aSeasonIsNamedForTheYearOfItsStart(int first, int last, LocalDate day, Integer season) {
    assertThat(new Towing(KNOTS, first, last, 1, 3).season(day.toEpochDay()))
        .isEqualTo(season == null ? OptionalInt.empty() : OptionalInt.of(season));
  }

  @Test
  void bothEndsOfTheSpeedsCount() {
    assertThat(Stream.of(2.59, 2.6, 3.3, 3.31, NaN).map(TOWING::isTowing))
        .containsExactly(false, true, true, false, false);
    assertThat(TOWING.swept(3, 185.2)).isCloseTo(0.15, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"39.05, 39.075", "39.0499999, 39.025", "-72.05, -72.025", "-0.01, -0.025"})
  void aCellTakesInItsSouthernEdge(double degrees, double middle) {
    int row = TOWING.cell(Ping.of(0, degrees, 0, 0).latitude());
    assertThat(TOWING.middle(row)).isCloseTo(middle, within(1e-12));
    assertThat(TOWING.area(row)).isCloseTo(9 * Math.cos(middle * Math.PI / 180), within(1e-12));
  }

  @Test
  void aPingKeepsItsPlaceAndSpeedInWholeNumbers() {
    assertThat(Ping.of(5, 39.5, 287.5, 2.75))
        .isEqualTo(new Ping(5, 395_000_000, -725_000_000, 2_750_000));
    assertThat(Ping.of(5, 0, 180, 0).longitude()).isEqualTo(-1_800_000_000);
    assertThat(Ping.of(5, 0, 0, 0).knots()).isZero();
    assertThat(Ping.of(5, 0, 0, NaN).knots()).isNaN();
  }

  /** 3 nm north and, at 60°N and across 180°, 4 nm east, in half an hour. */
  @Test
  void speedFromPositions() {
    assertThat(
            Ping.of(2000, 60.025, -179.95, NaN)
                .knotsSince(Ping.of(200, 59.975, 180.05 - 8.0 / 60, NaN)))
        .isCloseTo(10, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0, 10, 1, 3", "5, 13, 1, 3", "5, 10, 0, 3", "5, 10, 1, 0"})
  void whatCannotBeIsRefused(int first, int last, double hours, int minutes) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Towing(KNOTS, first, last, hours, minutes));
  }
}
