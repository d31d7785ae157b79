package org.catchlimit.tests.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seasons over New Year, times from other epochs, and the standard layouts of positions. */
class OrderAndTimeTest {
  private static final String HEADER = "permit,time,latitude,longitude,speed\n";

  @TempDir Path scratch;

  private Path pings(String text) throws IOException {
    Path in = Files.createTempDirectory(scratch, "in");
    return Folders.write(
        Folders.write(in, "net_widths.csv", "permit,width\n367000001,40\n"), "vms_pings.csv", text);
  }

  private Map<String, Double> towing(Path in, String... settings) throws IOException {
    Path out = Cli.tables(in, Files.createTempDirectory(scratch, "out"), settings);
    return CsvRow.index(out.resolve("vms_summary.csv"), "towing_pings", "year");
  }

  private String fits(Path in) throws IOException {
    return Files.readString(
        Cli.tables(in, Files.createTempDirectory(scratch, "out")).resolve("depletion_fits.csv"));
  }

  private Path depletion(String header, String periods) throws IOException {
    List<String> rows =
        Files.readAllLines(Folders.slip("depletion-over-new-year/right/depletion.csv"));
    String[] labels = periods.split(" ", -1);
    return Folders.write(
        Files.createTempDirectory(scratch, "in"),
        "depletion.csv",
        IntStream.range(0, labels.length)
            .mapToObj(i -> rows.get(i + 1).replaceFirst("\\d+", labels[i]))
            .collect(joining("\n", header + ",catch,effort\n", "\n")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"months", "weeks"})
  void aSeasonOverNewYearIsRefused(String name) {
    Cli.check(Folders.slip("depletion-over-new-year/" + name))
        .isRefused("line 8, column period", "52, 53, 54");
  }

  @Test
  void itsCureGivesTheFitOfTheSeasonInOrder() throws IOException {
    Path numberedOn = depletion("week", "47 48 49 50 51 52 53 54 55 56 57 58");
    Cli.check(numberedOn).isQuiet();
    assertThat(fits(numberedOn)).isEqualTo(fits(Folders.slip("depletion-over-new-year/right")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "week | 1 2 3 50 51 52 | both ends of the year",
        "week | 44 45 46 3 4 5 | period 3 follows 46",
        "year,week | 2020,50 2020,51 2020,52 2021,1 2021,2 2021,3 | 2020 seems to go on into 2021"
      })
  void otherFormsOfItGetAWarning(String header, String periods, String words) throws IOException {
    Cli.check(depletion(header, periods)).warns(words, "number its periods on");
  }

  @ParameterizedTest
  @ValueSource(strings = {"12 11 10 9 8 7 6 5 4 3 2 1", "3 1 2 6 4 5"})
  void rowsInAnotherOrderAreFine(String periods) throws IOException {
    Cli.check(depletion("period", periods)).isQuiet();
  }

  @ParameterizedTest
  @ValueSource(strings = {"day", "Month", "pass"})
  void otherNamesServeForThePeriod(String name) throws IOException {
    assertThat(fits(depletion(name, "1 2 3 4 5 6 7 8 9 10 11 12")))
        .isEqualTo(fits(Folders.slip("depletion-over-new-year/right")));
  }

  @Test
  void aDayBesideAWeekIsNotThePeriod() throws IOException {
    assertThat(fits(depletion("day,week", "1,1 1,2 1,3 1,4 1,5")))
        .isEqualTo(fits(depletion("week", "1 2 3 4 5")));
  }

  /** Each number is noon on 15 June 2021. */
  @ParameterizedTest
  @CsvSource({
    "1939377600, 1960-01-01",
    "1939377600000, 1960-01-01",
    "18793.5, 1970-01-01",
    "22446.5, 1960-01-01",
    "42900.5, 1904-01-01",
    "677073600, 2000-01-01",
    "7836.5, 2000-01-01"
  })
  void anEpochIsASetting(String time, String epoch) throws IOException {
    Path in = pings(HEADER + "367000001," + time + ",40,-70,3\n");
    assertThat(towing(in, "indirect.vms.epoch=" + epoch, "indirect.vms.months=6,6"))
        .containsEntry("2021", 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3939377600", "18793.5"})
  void aNumberThatGivesNoLikelyDateAsksForItsEpoch(String time) throws IOException {
    Cli.check(pings(HEADER + "367000001," + time + ",40,-70,3\n"))
        .isRefused("line 2, column time", "indirect.vms.epoch");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1623758400", "44362.5"})
  void aGuessedEpochShowsItsDates(String time) throws IOException {
    Cli.check(pings(HEADER + "367000001," + time + ",40,-70,3\n"))
        .warns("bare numbers", "from 2021-06-15 to 2021-06-15");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tacsat", "hash"})
  void theStandardHeadersAreRead(String name) throws IOException {
    assertThat(towing(Folders.slip("vms-standard-headers/" + name))).containsEntry("2021", 5.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MMSI,BaseDateTime,LAT,LON,SOG,COG,VesselName\n367000001,2021-06-15T05:00:00,40,-70,3,10,MADE UP\n",
        "# Timestamp,Type of mobile,MMSI,Latitude,Longitude,SOG\n15/06/2021 05:00:00,Class A,367000001,40,-70,3\n",
        "MMSI,permit,time,lat,lon,speed\n1,367000001,2021-06-15 05:00,40,-70,3\n"
      })
  void aisFilesAreRead(String text) throws IOException {
    assertThat(towing(pings(text))).containsEntry("2021", 1.0);
    assertThat(Cli.check(pings(text)).err()).doesNotContain("no width");
  }

  @ParameterizedTest
  @ValueSource(strings = {"91,181,102.3", "91,-70,3", "40,181,3", "99.99,999.99,3", "0,0,3"})
  void aCodeForNoPositionLeavesThePingOut(String cells) throws IOException {
    Path in =
        pings(
            HEADER
                + "367000001,2021-06-15 05:00,40,-70,3\n367000001,2021-06-15 06:00,"
                + cells
                + "\n");
    Cli.check(in).warns("1 ping without a time or a position");
    assertThat(towing(in)).containsEntry("2021", 1.0);
  }

  @Test
  void anUnknownSpeedIsTakenFromTheTrackAnd181IsRealNearby() throws IOException {
    assertThat(
            towing(
                pings(
                    HEADER
                        + "367000001,2021-06-15 05:00,55,181.001,3\n367000001,2021-06-15 06:00,55.05,181,102.3\n")))
        .containsEntry("2021", 2.0);
  }

  @Test
  void aBadDateIsNotBlamedOnTheTime() {
    Cli.check(Folders.slip("vms-bad-date-blames-time/in"))
        .isRefused("line 4, column date: expected a date");
  }

  /** The vessel steams north at 9 knots, and then tows. */
  @ParameterizedTest
  @CsvSource({"16.7, km/h", "4.6, m/s", "9, "})
  void theTrackShowsTheUnitOfSpeed(double speed, String unit) throws IOException {
    String rows =
        IntStream.range(0, 15)
            .mapToObj(
                hour ->
                    String.format(
                        Locale.ROOT,
                        "367000001,2021-06-15 %02d:00,%.2f,-70,%s\n",
                        hour,
                        38 + 0.15 * hour,
                        hour < 14 ? speed : 3))
            .collect(joining());
    Cli check = Cli.check(pings(HEADER + rows));
    if (unit == null) {
      assertThat(check.succeeds().err()).doesNotContain("steam");
    } else {
      check.warns("column speed", unit);
    }
  }
}
