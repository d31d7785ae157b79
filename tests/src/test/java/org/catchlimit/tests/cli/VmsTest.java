package org.catchlimit.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.plan.Scenario;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.Fleet;
import org.catchlimit.indirect.model.Ping;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.Towing;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @TempDir Path scratch;

  private Path folder(String pings) throws IOException {
    return Folders.write(
        Folders.write(Files.createTempDirectory(scratch, "in"), "net_widths.csv", WIDTHS),
        "vms_pings.csv",
        pings);
  }

  private Path run(String pings, String... settings) throws IOException {
    return Cli.tables(folder(pings), Files.createTempDirectory(scratch, "out"), settings);
  }

  private static double summary(Path out, String year, String column) throws IOException {
    return CsvRow.index(out.resolve("vms_summary.csv"), column, "year").get(year);
  }

  private static double area(double latitude) {
    return 9 * Math.cos(Math.toRadians(latitude));
  }

  @Test
  void aSmallCaseWorkedByHand() throws IOException {
    Path out =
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
            CsvRow.index(out.resolve("vms_lorenz.csv"), "share_of_effort", "year", "share_of_cells")
                .get("2019 0.5"))
        .isCloseTo(0.15 / 0.975, offset);
    assertThat(
            CsvRow.index(out.resolve("vms_virtual_area.csv"), "virtual_area", "year").get("2019"))
        .isCloseTo(0.5 * 0.975 / cap, offset);
    assertThat(CsvRow.index(out.resolve("vms_effective_f.csv"), "effective_f", "year").get("2019"))
        .isCloseTo(meanF * 0.1 / 0.55, offset);
    assertThat(
            CsvRow.index(out.resolve("vms_move_on.csv"), "implied_gamma", "year", "pings")
                .get("2019 2"))
        .isCloseTo(Math.exp(-0.5 * 0.3 / area(39.025)), offset);
    // 2020 adds 0.26 nm² to the first cell: apart, it is under the cap, and pooled it is not.
    CsvRow all = CsvRow.read(out.resolve("vms_mean_f.csv")).get(2);
    assertThat(all.number("mean_f"))
        .isCloseTo((meanF * 0.975 + 0.5 * 0.26 / area(39.025) * 0.26) / 1.235, offset);
    assertThat(all.number("pooled_mean_f")).isCloseTo((cap * 1.085 + light * 0.15) / 1.235, offset);
    assertThat(
            CsvRow.read(out.resolve("vms_cells.csv")).stream()
                .map(row -> row.key("year", "latitude", "longitude", "towing_pings")))
        .containsExactly("2019 39.025 -72.025 4");
    assertThat(String.join("\n", Folders.manifest(out).warnings()))
        .contains("1 of the 3 permits", "fewer than three vessels towed in 2020");
  }

  @Test
  void thePublishedGridsFollowFromTheirAreaAndMeanF() throws IOException {
    // 2,000 pings of 1.17347 nm² each.
    String pings =
        IntStream.range(0, 2000)
            .mapToObj(
                hour ->
                    "ALBA," + LocalDateTime.of(2019, 5, 1, 0, 0).plusHours(hour) + ",39,-72,3\n")
            .collect(joining("", HEADER, ""));
    Path in =
        Folders.write(folder(pings), "net_widths.csv", "permit,width\nALBA," + 1.17347 / 3 * 1852);
    Path out = Cli.tables(in, scratch.resolve("out"), "indirect.vms.meanF=1.2765");
    var areas =
        CsvRow.index(out.resolve("vms_virtual_area.csv"), "virtual_area", "year", "gamma", "q");
    assertThat(CsvRow.read(Folders.reference("indirect/vms-virtual-area.csv")))
        .hasSize(90)
        .allSatisfy(
            row ->
                assertThat(areas.get("all " + IndirectTest.key(row, "gamma", "q")))
                    .isCloseTo(
                        row.number("virtual_area"),
                        within(0.05 + 3e-6 * row.number("virtual_area"))));
    var whole =
        CsvRow.index(out.resolve("vms_effective_f.csv"), "effective_f", "year", "theta", "phi");
    assertThat(CsvRow.read(Folders.reference("indirect/vms-effective-f.csv")))
        .hasSize(120)
        .allSatisfy(
            row ->
                assertThat(whole.get("all " + IndirectTest.key(row, "theta", "phi")))
                    .isCloseTo(row.number("effective_f"), within(0.00055)));
  }

  @Test
  void speedComesFromSuccessivePingsInAnyOrder() throws IOException {
    // North at 3 knots, west at 3 knots (6 minutes at 60°), north at 6, and 3 over a ten-hour gap.
    Path out =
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
  void rowOrderAndRepeatedRowsChangeNothing() throws IOException {
    List<String> rows = new ArrayList<>(SMALL.lines().skip(1).toList());
    rows.addAll(List.of(rows.get(0), "ALBA,NA,39,-72,3", "ALBA,2019-06-02 01:00,0,0,3"));
    Collections.shuffle(rows, new Random(1));
    Path out = run(HEADER + String.join("\n", rows));
    assertThat(Folders.hashes(out)).isEqualTo(Folders.hashes(run(SMALL)));
    assertThat(String.join("\n", Folders.manifest(out).warnings()))
        .contains("1 ping with the permit and time of another", "2 pings without a time");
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
  void timesAreReadInTheUsualSpellings(String time) throws IOException {
    Path out =
        run(
            "permit,time,lat,lon\nALBA,2019-05-31 13:00,39,-72\nALBA,\"" + time + "\",39.05,-72\n",
            "outputs=advice");
    assertThat(summary(out, "2019", "swept_area_nm2")).isCloseTo(0.15, within(1e-9));
  }

  @Test
  void dateAndTimeMayHaveAColumnEach() throws IOException {
    String table =
        "permit,date,time,lat,lon\nALBA,2019-05-31,23:00,39,-72\nALBA,2019-06-01T00:00,%s,39.05,-72\n";
    assertThat(summary(run(table.replace("%s", "1899-12-31T00:00")), "2019", "swept_area_nm2"))
        .isCloseTo(0.15, within(1e-9));
    Cli.call("check", folder(table.replace("%s", "0.5833"))).isRefused("line 3, column time");
  }

  @Test
  void theOrderOfDayAndMonthComesFromTheFileOrIsAskedFor() throws IOException {
    String unclear =
        HEADER
            + "ALBA,1/6/2019 01:00,39,-72,3\nALBA,2/6/2019 01:00,39,-72,3\nALBA,6/1/2019 01:00,39,-72,3\n";
    Cli.run(folder(unclear), scratch.resolve("out")).isRefused("indirect.vms.dateOrder");
    assertThat(summary(run(unclear, "indirect.vms.dateOrder=month-first"), "2019", "towing_pings"))
        .isEqualTo(1);
    String settled = unclear + "ALBA,13/1/2019 01:00,39,-72,3\n";
    assertThat(summary(run(settled), "2019", "towing_pings")).isEqualTo(2);
    Cli.call("check", folder(settled + "ALBA,6/13/2019 01:00,39,-72,3\n"))
        .isRefused("line 6, column time", "one order");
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
  void westLongitudesLandInTheRightCell(String longitude, String positive) throws IOException {
    String pings =
        Stream.of("ALBA", "BRISA", "CORAL")
            .map(permit -> permit + ",2019-06-01 01:00,0.01S," + longitude + ",3\n")
            .collect(joining("", HEADER, ""));
    assertThat(
            CsvRow.read(
                    run(pings, "indirect.vms.positiveLongitude=" + positive)
                        .resolve("vms_cells.csv"))
                .get(0)
                .key("latitude", "longitude"))
        .isEqualTo("-0.025 -72.525");
  }

  @Test
  void aSeasonMayRunOverNewYear() throws IOException {
    Path out = run(SMALL, "indirect.vms.months=11,4");
    assertThat(CsvRow.index(out.resolve("vms_summary.csv"), "towing_pings", "year"))
        .isEqualTo(Map.of("2019", 2.0, "all", 2.0));
  }

  @Test
  void anotherIntervalIsNoticedAndCanBeSet() throws IOException {
    String pings =
        HEADER
            + "ALBA,2019-06-01 01:00,39,-72,3\nALBA,2019-06-01 01:30,39,-72,3\nALBA,2019-06-01 02:00,39,-72,3\n";
    assertThat(Folders.manifest(run(pings)).warnings())
        .anyMatch(warning -> warning.contains("usually 30 minutes apart"));
    Path out = run(pings, "indirect.vms.pingHours=0.5");
    assertThat(Folders.manifest(out).warnings()).noneMatch(warning -> warning.contains("apart"));
    assertThat(summary(out, "2019", "swept_area_nm2")).isCloseTo(0.225, within(1e-12));
  }

  @Test
  void badRecordsAreRefusedWithoutNamingAPermit() throws IOException {
    Path in =
        folder(
            SMALL
                + "CORAL,2019-06-31 01:00,92,72N,-3\nCORAL,2019-06-01\n2019-06-01 05:00,CORAL,39,-72,3\n");
    Cli cli =
        Cli.call("check", Folders.write(in, "net_widths.csv", WIDTHS + "alba,50\nDELFIN,0\n"));
    cli.isRefused(
        "line 11, column time",
        "column latitude",
        "column longitude",
        "column speed",
        "line 12: found 2 cells",
        "line 13, column time",
        "also on line 2",
        "line 5, column width");
    assertThat(cli.err()).doesNotContainIgnoringCase("CORAL").doesNotContainIgnoringCase("ALBA");
    Cli headless = Cli.call("check", folder(SMALL.replace(HEADER, "")));
    headless.isRefused("The header needs");
    assertThat(headless.err()).doesNotContain("ALBA");
    Cli.run(folder(SMALL), scratch.resolve("out"), "indirect.vms.speed=9,10")
        .isRefused("no ping is at towing speed");
    Cli.run(folder(SMALL.replaceAll(" \\d\\d:00", "")), scratch.resolve("out"))
        .isRefused("time of day");
  }

  @Test
  void noOutputOrPartialNamesAPermitOrPlacesAHiddenCell() throws IOException {
    Path in = folder(SMALL);
    Path out = scratch.resolve("out");
    Cli cli = Cli.run(in, out, "outputs=tables,report,workbook").succeeds();
    var everything = new StringBuilder(cli.out() + cli.err());
    for (String name : Folders.hashes(out, true).keySet()) {
      everything
          .append(name)
          .append(
              name.endsWith(".pdf")
                  ? ""
                  : new String(Files.readAllBytes(out.resolve(name)), UTF_8));
    }
    try (var workbook = new ZipInputStream(Files.newInputStream(out.resolve("tables.xlsx")))) {
      while (workbook.getNextEntry() != null) {
        everything.append(new String(workbook.readAllBytes(), UTF_8));
      }
    }
    Scenario scenario =
        new Run(Analyses.installed(), new InputFolder(new FolderStore(in)), "in", Value.Fields.NONE)
            .scenario(0);
    var partials = new MemoryStore();
    scenario.evaluate(scenario.slices().get(0), partials);
    byte[] partial = partials.read("pings.bin").orElseThrow();
    everything.append(new String(partial, UTF_8));
    assertThat(everything.toString())
        .contains("39.025", "no map for 2020")
        .doesNotContain("BRISA", "CORAL", "39.075");
    assertThat(HexFormat.of().formatHex(partial))
        .contains(Long.toHexString(Double.doubleToLongBits(39.025)))
        .doesNotContain(Long.toHexString(Double.doubleToLongBits(39.075)));
  }

  @Test
  void theEnvelopeCanTakeItsFRangeFromThePings() throws IOException {
    Path in = Folders.write(folder(SMALL), Folders.CATCH, "Year,Catch.t,I.f.t\n2019,1000,NA\n");
    Path out = Cli.tables(in, scratch.resolve("out"), "indirect.envelope.f=vms");
    double f = summary(out, "all", "effective_f_high");
    CsvRow year = CsvRow.read(out.resolve("envelope.csv")).get(0);
    assertThat(year.number("lower"))
        .isCloseTo(1000 / (f / (f + 0.87) * (1 - Math.exp(-f - 0.87))), withinPercentage(1e-8));
    assertThat(year.number("f_upper")).isEqualTo(summary(out, "all", "effective_f_low"));
  }

  @Test
  void theExampleRecoversItsKnownValues() throws IOException {
    Path out = Cli.tables(Folders.data("simulated-vms"), scratch.resolve("out"));
    assertThat(
            CsvRow.index(out.resolve("vms_move_on.csv"), "implied_gamma", "year", "pings", "q")
                .get("all all 0.5"))
        .isCloseTo(0.95, within(0.001));
    assertThat(
            CsvRow.index(out.resolve("vms_virtual_area.csv"), "virtual_area", "year", "gamma", "q")
                .get("all 0.95 0.5"))
        .isCloseTo(1342, withinPercentage(1));
    assertThat(
            CsvRow.index(out.resolve("vms_mean_f.csv"), "mean_f", "year", "gamma", "q")
                .get("all 0.95 0.5"))
        .isCloseTo(0.0513, withinPercentage(1));
    assertThat(Folders.manifest(out).warnings()).isEmpty();
  }
}
