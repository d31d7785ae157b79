package org.catchlimit.indirect.model;

import static java.lang.Double.NaN;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From pings to effort. At 3 knots a net of 185.2 m sweeps 0.3 nm² an hour. */
class FleetTest {

  private static final Towing TOWING = new Towing(new Range(2.6, 3.3), 5, 10, 1, 3);

  private final Fleet fleet = new Fleet(TOWING, 1000);

  private void ping(String vessel, int year, double hoursIntoJune, double latitude, double knots) {
    long second = LocalDate.of(year, 6, 1).toEpochDay() * 86_400 + Math.round(3600 * hoursIntoJune);
    assertThat(fleet.add(vessel, 185.2, Ping.of(second, latitude, -72.01, knots))).isTrue();
  }

  @Test
  void towingIsSummedBySeasonCellAndVisit() {
    ping("a", 2019, 2, 39.01, 3);
    ping("a", 2019, 1, 39.01, 3);
    ping("a", 2019, 25, 39.01, 3);
    ping("b", 2019, 1, 39.01, 3);
    ping("b", 2019, 2, 39.06, 2.8);
    ping("c", 2020, 1, 39.01, 3);
    List<Effort> efforts = fleet.finish();
    assertThat(efforts)
        .extracting(Effort::year, Effort::vessels, Effort::pings)
        .containsExactly(
            tuple(OptionalInt.of(2019), 2, 5L),
            tuple(OptionalInt.of(2020), 1, 1L),
            tuple(OptionalInt.empty(), 3, 6L));
    assertThat(efforts.get(0).cells())
        .as("two vessels are too few to show")
        .noneMatch(Effort.Cell::isShown);
    double south = 9 * Math.cos(Math.toRadians(39.025));
    double north = 9 * Math.cos(Math.toRadians(39.075));
    assertThat(efforts.get(2))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(
            new Effort(
                OptionalInt.empty(),
                3,
                List.of(
                    new Effort.Cell(1, 0.28, north, NaN, NaN),
                    new Effort.Cell(5, 1.5, south, 39.025, -72.025)),
                List.of(
                    new Effort.Visits(1, 4, 0.9 / south + 0.28 / north),
                    new Effort.Visits(2, 1, 0.6 / south))));
  }

  @Test
  void everyPingHasOneFate() {
    ping("a", 2019, -1000, 39, 3);
    ping("a", 2019, 0, 39, NaN);
    ping("a", 2019, 2.5, 39.125, NaN);
    ping("a", 2019, 5.1, 39.255, NaN);
    ping("a", 2019, 6, 39.3, 9);
    ping("a", 2019, 6, 39.3, 3);
    ping("a", 2019, 6, 39.3, 3);
    ping("a", 2019, 6, 39.4, 3);
    assertThat(fleet.finish().get(0).swept())
        .as("3 knots from the positions")
        .isCloseTo(0.3, within(1e-9));
    assertThat(fleet.counts().total()).isEqualTo(8);
    assertThat(
            Stream.of(PingCounts.Fate.values())
                .collect(Collectors.toMap(fate -> fate, fleet.counts()::of)))
        .isEqualTo(
            Map.of(
                PingCounts.Fate.OUT_OF_SEASON,
                1L,
                PingCounts.Fate.NO_SPEED,
                2L,
                PingCounts.Fate.TOWING,
                1L,
                PingCounts.Fate.OTHER_SPEED,
                1L,
                PingCounts.Fate.REPEATED,
                2L,
                PingCounts.Fate.CONFLICTING,
                1L));
  }

  @Test
  void gapsAreCountedToTheNearestMinuteButNotThoseOfADay() {
    assertThat(fleet.counts().gapMinutes(0.5)).isEmpty();
    for (double hours : List.of(0.0, 0.495, 1.5, 3.5, 7.5, 31.5)) {
      ping("a", 2019, hours, 39, 0);
    }
    assertThat(fleet.finish()).isEmpty();
    assertThat(
            Stream.of(0.25, 0.5, 0.51, 1.0)
                .map(share -> fleet.counts().gapMinutes(share).orElseThrow()))
        .containsExactly(30, 60, 120, 240);
  }

  /** A vessel reports 18 knots; at 6 knots travelled or under it may not be holding its course. */
  @ParameterizedTest
  @CsvSource({"10, 12, 1.5", "9, 12,", "10, 6,"})
  void tenSteamingLegsShowTheRatioOfReportedToTravelledSpeed(
      int legs, double travelled, Double ratio) {
    for (int hour = 0; hour <= legs; hour++) {
      ping("a", 2019, hour, 39 + hour * travelled / 60, 18);
    }
    fleet.finish();
    assertThat(fleet.counts().reportedOverTravelled())
        .isEqualTo(ratio == null ? OptionalDouble.empty() : OptionalDouble.of(ratio));
  }

  @Test
  void aLogGivesBackItsPingsInOrderOfTimeAndForgetsThem() {
    List<Ping> inOrder =
        IntStream.range(0, 300).mapToObj(i -> new Ping(3_000_000_000L + i / 2, i, -i, 7)).toList();
    List<Ping> shuffled = new ArrayList<>(inOrder);
    Collections.shuffle(shuffled, new Random(1));
    var log = new PingLog();
    List<Ping> drained = new ArrayList<>();
    log.add(inOrder.get(299));
    log.drain(ping -> {});
    shuffled.forEach(log::add);
    log.drain(drained::add);
    assertThat(drained).isEqualTo(inOrder);
  }

  @Test
  void moreCellsThanMemoryIsPlannedForAreRefused() {
    var grounds = new Grounds(TOWING);
    Ping ping = Ping.of(0, 39, -72, 3);
    for (int year = 0; year < TooManyCells.MOST; year++) {
      grounds.enter(year, ping, 0);
    }
    assertThatThrownBy(() -> grounds.enter(-1, ping, 0)).isInstanceOf(TooManyCells.class);
  }

  @Test
  void aStreamLongerThanMemoryGivesTheSameEffortOrIsRefused() {
    var towing = new Towing(new Range(2.6, 3.3), 5, 10, 1, 3);
    var whole = new Fleet(towing, 1000);
    var parts = new Fleet(towing, 7);
    long june = LocalDate.of(2019, 6, 1).toEpochDay() * 86_400;
    for (int i = 0; i < 300; i++) {
      Ping ping = Ping.of(june + 3600L * (i / 3), 39 + 0.05 * (i / 3 % 2), -72, Double.NaN);
      assertThat(whole.add("v" + i % 3, 50, ping) && parts.add("v" + i % 3, 50, ping)).isTrue();
    }
    assertThat(parts.add("v0", 50, Ping.of(june, 39, -72, 3))).isFalse();
    Effort expected = whole.finish().get(0);
    Effort streamed = parts.finish().get(0);
    assertThat(streamed.pings()).isEqualTo(297);
    assertThat(streamed.visitCount()).isEqualTo(expected.visitCount());
    assertThat(streamed.swept()).isCloseTo(expected.swept(), within(1e-10));
  }
}
