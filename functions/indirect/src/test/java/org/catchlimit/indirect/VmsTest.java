package org.catchlimit.indirect;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.catchlimit.testkit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From raw pings to whole-stock F. All pings here are made up. */
class VmsTest {

  private static final String HEADER = "permit,time,latitude,longitude,speed\n";

  /** At 3 knots these sweep 0.15 and 0.3 nm² an hour, and their mean 0.225. */
  private static final String WIDTHS = "permit,width\nALBA,92.6\nBRISA,185.2\n";

  private static final String SMALL =
      HEADER
          + """
          ALBA,2019-06-01 01:00,39.01,-72.01,3
          ALBA,2019-06-01 02:00,39.02,-72.04,3
          ALBA,2019-06-01 03:00,39.06,-72.04,3
          ALBA,2019-06-01 04:00,39.06,-72.04,3.4
          BRISA,2019-06-01 01:00,39.00,-72.05,3
          CORAL,2019-10-31 23:00,39.04,-72.02,3
          CORAL,2019-11-01 00:00,39.04,-72.02,3
          BRISA,2020-04-30 23:00,39.01,-72.01,3
          BRISA,2020-05-01 00:00,39.01,-72.01,2.6
          """;

  private static Given folder(String pings) {
    return Given.NOTHING.file("net_widths.csv", WIDTHS).file("vms_pings.csv", pings);
  }

  private static Finished run(String pings, String... settings) {
    return folder(pings).set(settings).run();
  }

  private static double summary(Finished out, String year, String column) {
    return CsvRow.index(out.rows("vms_summary.csv"), column, "year").get(year);
  }

  private static double area(double latitude) {
    return 9 * Math.cos(Math.toRadians(latitude));
  }

  @Test
  void aSmallCaseWorkedByHand() {
    Finished out =
        run(
            SMALL,
            "indirect.vms.q=0.5",
            "indirect.vms.gamma=0.95",
            "indirect.vms.theta=0.1",
            "indirect.vms.phi=0.5");
    // 2019: one cell has 0.15 + 0.15 + 0.3 + 0.225 nm², which passes the cap, and another 0.15.
    double cap = -Math.log(0.95);
    double light = 0.5 * 0.15 / area(39.075);
    double meanF = (cap * 0.825 + light * 0.15) / 0.975;
    var offset = within(1e-12);
    assertThat(summary(out, "2019", "swept_area_nm2")).isCloseTo(0.975, offset);
    assertThat(summary(out, "2019", "gini")).isCloseTo((0.825 - 0.15) / (2 * 0.975), offset);
    assertThat(summary(out, "2019", "pings_per_cell_day")).isEqualTo(5.0 / 4);
    assertThat(
            CsvRow.index(out.rows("vms_lorenz.csv"), "share_of_effort", "year", "share_of_cells")
                .get("2019 0.5"))
        .isCloseTo(0.15 / 0.975, offset);
    assertThat(CsvRow.index(out.rows("vms_virtual_area.csv"), "virtual_area", "year").get("2019"))
        .isCloseTo(0.5 * 0.975 / cap, offset);
    assertThat(CsvRow.index(out.rows("vms_effective_f.csv"), "effective_f", "year").get("2019"))
        .isCloseTo(meanF * 0.1 / 0.55, offset);
    assertThat(
            CsvRow.index(out.rows("vms_move_on.csv"), "implied_gamma", "year", "pings")
                .get("2019 2"))
        .isCloseTo(Math.exp(-0.5 * 0.3 / area(39.025)), offset);
    // 2020 adds 0.26 nm² to the first cell: apart, it is under the cap, and pooled it is not.
    CsvRow all = out.rows("vms_mean_f.csv").get(2);
    assertThat(all.number("mean_f"))
        .isCloseTo((meanF * 0.975 + 0.5 * 0.26 / area(39.025) * 0.26) / 1.235, offset);
    assertThat(all.number("pooled_mean_f")).isCloseTo((cap * 1.085 + light * 0.15) / 1.235, offset);
    assertThat(
            out.rows("vms_cells.csv").stream()
                .map(row -> row.key("year", "latitude", "longitude", "towing_pings")))
        .containsExactly("2019 39.025 -72.025 4");
    assertThat(String.join("\n", out.manifest().warnings()))
        .contains("1 of the 3 permits", "fewer than three vessels towed in 2020");
  }

  @Test
  void thePublishedGridsFollowFromTheirAreaAndMeanF() {
    // 2,000 pings of 1.17347 nm² each.
    String pings =
        IntStream.range(0, 2000)
            .mapToObj(
                hour ->
                    "ALBA," + LocalDateTime.of(2019, 5, 1, 0, 0).plusHours(hour) + ",39,-72,3\n")
            .collect(joining("", HEADER, ""));
    Given in = folder(pings).file("net_widths.csv", "permit,width\nALBA," + 1.17347 / 3 * 1852);
    Finished out = in.set("indirect.vms.meanF=1.2765").run();
    var areas =
        CsvRow.index(out.rows("vms_virtual_area.csv"), "virtual_area", "year", "gamma", "q");
    assertThat(Published.rows("vms-virtual-area.csv"))
        .hasSize(90)
        .allSatisfy(
            row ->
                assertThat(areas.get("all " + Published.key(row, "gamma", "q")))
                    .isCloseTo(
                        row.number("virtual_area"),
                        within(0.05 + 3e-6 * row.number("virtual_area"))));
    var whole =
        CsvRow.index(out.rows("vms_effective_f.csv"), "effective_f", "year", "theta", "phi");
    assertThat(Published.rows("vms-effective-f.csv"))
        .hasSize(120)
        .allSatisfy(
            row ->
                assertThat(whole.get("all " + Published.key(row, "theta", "phi")))
                    .isCloseTo(row.number("effective_f"), within(0.00055)));
  }

  @Test
  void speedComesFromSuccessivePingsInAnyOrder() {
    // North at 3 knots, west at 3 knots (6 minutes at 60°), north at 6, and 3 over a ten-hour gap.
    Finished out =
        run(
            """
            permit,time,lat,lon
            ALBA,2019-06-01 03:00,60.1,179.95
            ALBA,2019-06-01 00:00,59.95,-179.95
            ALBA,2019-06-01 13:00,60.6,179.95
            ALBA,2019-06-01 02:00,60,179.95
            ALBA,2019-06-01 01:00,60,-179.95
            """);
    assertThat(summary(out, "2019", "towing_pings")).isEqualTo(2);
    assertThat(summary(out, "2019", "swept_area_nm2")).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void rowOrderAndRepeatedRowsChangeNothing() {
    List<String> rows = new ArrayList<>(SMALL.lines().skip(1).toList());
    rows.addAll(List.of(rows.get(0), "ALBA,NA,39,-72,3", "ALBA,2019-06-02 01:00,0,0,3"));
    Collections.shuffle(rows, new Random(1));
    Finished out = run(HEADER + String.join("\n", rows));
    assertThat(out.manifest().outputs()).isEqualTo(run(SMALL).manifest().outputs());
    assertThat(String.join("\n", out.manifest().warnings()))
        .contains("1 ping with the permit and time of another", "2 pings without a time");
  }

  /** The other ping is 3 nm away at 13:00 UTC, so only the right time gives 3 knots. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019-05-31T14:00:00Z",
        "2019-05-31 14:00:00.000 UTC",
        "2019-05-31T10:00-04:00",
        "2019-06-01 00:00:00 +1000",
        "2019/5/31 14:00",
        "5/31/2019 2:00 PM",
        "5/31/19 14:00",
        "31/05/2019 14:00:00",
        "31.05.2019 14:00",
        "31-MAY-19 02.00.00.000000 PM",
        "31MAY2019:14:00:00",
        "May 31, 2019 2:00 pm",
        "20190531T140000Z",
        "20190531140000",
        "1559311200",
        "1559311200000",
        "43616.5833333",
        "2019-05-31T13:59:59.999"
      })
  void timesAreReadInTheUsualSpellings(String time) {
    Finished out =
        run(
            "permit,time,lat,lon\nALBA,2019-05-31 13:00,39,-72\nALBA,\"" + time + "\",39.05,-72\n",
            "outputs=advice");
    assertThat(summary(out, "2019", "swept_area_nm2")).isCloseTo(0.15, within(1e-9));
  }

  @Test
  void dateAndTimeMayHaveAColumnEach() {
    String table =
        "permit,date,time,lat,lon\nALBA,2019-05-31,23:00,39,-72\nALBA,2019-06-01T00:00,%s,39.05,-72\n";
    assertThat(summary(run(table.replace("%s", "1899-12-31T00:00")), "2019", "swept_area_nm2"))
        .isCloseTo(0.15, within(1e-9));
    assertThat(Refusal.onCheck(folder(table.replace("%s", "0.5833"))))
        .contains("line 3, column time");
  }

  @Test
  void theOrderOfDayAndMonthComesFromTheFileOrIsAskedFor() {
    String unclear =
        HEADER
            + "ALBA,1/6/2019 01:00,39,-72,3\nALBA,2/6/2019 01:00,39,-72,3\nALBA,6/1/2019 01:00,39,-72,3\n";
    assertThat(Refusal.of(folder(unclear))).contains("indirect.vms.dateOrder");
    assertThat(summary(run(unclear, "indirect.vms.dateOrder=month-first"), "2019", "towing_pings"))
        .isEqualTo(1);
    String settled = unclear + "ALBA,13/1/2019 01:00,39,-72,3\n";
    assertThat(summary(run(settled), "2019", "towing_pings")).isEqualTo(2);
    assertThat(Refusal.onCheck(folder(settled + "ALBA,6/13/2019 01:00,39,-72,3\n")))
        .contains("line 6, column time", "one order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "-72.51|east",
        "287.49|east",
        "72.51W|east",
        "W 72.51|east",
        "72°30.6'W|east",
        "-72 30 36|east",
        "\u221272.51|east",
        "72.51|west",
        "-72.51|west",
        "-72.5100000000000001|east",
        "72.5100|west",
        "\"-72,5100\"|east"
      })
  void westLongitudesLandInTheRightCell(String longitude, String positive) {
    String pings =
        Stream.of("ALBA", "BRISA", "CORAL")
            .map(permit -> permit + ",2019-06-01 01:00,0.01S," + longitude + ",3\n")
            .collect(joining("", HEADER, ""));
    assertThat(
            run(pings, "indirect.vms.positiveLongitude=" + positive)
                .rows("vms_cells.csv")
                .get(0)
                .key("latitude", "longitude"))
        .isEqualTo("-0.025 -72.525");
  }

  @Test
  void theAccountOfThePingsAddsUp() {
    assertThat(
            String.join(
                " ",
                folder(SMALL + "ALBA,NA,39,-72,3\nDELFIN,2019-06-01 01:00,39,-72,NA\n")
                    .scenario()
                    .describe(new Problems())))
        .contains(
            "Of 11 pings: 6 towing, 1 at other speeds, 2 out of season, 1 without a speed, and 1 incomplete or repeated.");
  }

  @Test
  void aSeasonMayRunOverNewYear() {
    Finished out = run(SMALL, "indirect.vms.months=11,4");
    assertThat(CsvRow.index(out.rows("vms_summary.csv"), "towing_pings", "year"))
        .isEqualTo(Map.of("2019", 2.0, "all", 2.0));
  }

  @Test
  void anotherIntervalIsNoticedAndCanBeSet() {
    String pings =
        HEADER
            + "ALBA,2019-06-01 01:00,39,-72,3\nALBA,2019-06-01 01:30,39,-72,3\nALBA,2019-06-01 02:00,39,-72,3\n";
    assertThat(run(pings).manifest().warnings())
        .anyMatch(warning -> warning.contains("usually 30 minutes apart"));
    Finished out = run(pings, "indirect.vms.pingHours=0.5");
    assertThat(out.manifest().warnings()).noneMatch(warning -> warning.contains("apart"));
    assertThat(summary(out, "2019", "swept_area_nm2")).isCloseTo(0.225, within(1e-12));
  }

  @Test
  void badRecordsAreRefusedWithoutNamingAPermit() {
    Given in =
        folder(
            SMALL
                + "CORAL,2019-06-31 01:00,92,72N,-3\nCORAL,2019-06-01\n2019-06-01 05:00,CORAL,39,-72,3\n");
    String refusal = Refusal.onCheck(in.file("net_widths.csv", WIDTHS + "alba,50\nDELFIN,0\n"));
    assertThat(refusal)
        .contains(
            "line 11, column time",
            "column latitude",
            "column longitude",
            "column speed",
            "line 12: found 2 cells",
            "line 13, column time",
            "also on line 2",
            "line 5, column width");
    assertThat(refusal).doesNotContainIgnoringCase("CORAL").doesNotContainIgnoringCase("ALBA");
    String headless = Refusal.onCheck(folder(SMALL.replace(HEADER, "")));
    assertThat(headless).contains("The header needs");
    assertThat(headless).doesNotContain("ALBA");
    assertThat(Refusal.of(folder(SMALL).set("indirect.vms.speed=9,10")))
        .contains("no ping is at towing speed");
    assertThat(Refusal.of(folder(SMALL.replaceAll(" \\d\\d:00", "")))).contains("time of day");
  }

  @Test
  void theEnvelopeCanTakeItsFRangeFromThePings() {
    Given in = folder(SMALL).file("catch_survey_data.csv", "Year,Catch.t,I.f.t\n2019,1000,NA\n");
    Finished out = in.set("indirect.envelope.f=vms").run();
    double f = summary(out, "all", "effective_f_high");
    CsvRow year = out.rows("envelope.csv").get(0);
    assertThat(year.number("lower"))
        .isCloseTo(1000 / (f / (f + 0.87) * (1 - Math.exp(-f - 0.87))), withinPercentage(1e-8));
    assertThat(year.number("f_upper")).isEqualTo(summary(out, "all", "effective_f_low"));
  }

  @Test
  void theExampleRecoversItsKnownValues() {
    Finished out = Given.example("simulated-vms").run();
    assertThat(
            CsvRow.index(out.rows("vms_move_on.csv"), "implied_gamma", "year", "pings", "q")
                .get("all all 0.5"))
        .isCloseTo(0.95, within(0.001));
    assertThat(
            CsvRow.index(out.rows("vms_virtual_area.csv"), "virtual_area", "year", "gamma", "q")
                .get("all 0.95 0.5"))
        .isCloseTo(1342, withinPercentage(1));
    assertThat(
            CsvRow.index(out.rows("vms_mean_f.csv"), "mean_f", "year", "gamma", "q")
                .get("all 0.95 0.5"))
        .isCloseTo(0.0513, withinPercentage(1));
    assertThat(out.manifest().warnings()).isEmpty();
  }
}
