package org.catchlimit.tests.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.results.Comparisons;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mass balance, envelope and escapement, and the analysis as a whole. */
class IndirectTest {
  private static final Path ILLEX = Folders.data("illex-indirect");
  private static final Path PUBLISHED = Folders.reference("indirect");
  private static final String HEADER = "Year,Catch.t,I.s.t,I.f.t\n";

  @TempDir static Path illex;
  @TempDir Path scratch;

  @BeforeAll
  static void runIllex() {
    Cli.tables(ILLEX, illex.resolve("out"));
  }

  private static Path result(String name) {
    return illex.resolve("out").resolve(name);
  }

  private Path surveys(String rows) throws IOException {
    Path in = Folders.write(scratch.resolve("in"), Folders.CATCH, HEADER + rows);
    return Folders.write(in, "catchlimit.yaml", "analysis: indirect\n");
  }

  @Test
  void massBalanceIsAsPublished() throws IOException {
    var ours =
        CsvRow.index(result("original/mass_balance.csv"), "mean_production_mt", "f_over_m", "qv");
    List<CsvRow> published = CsvRow.read(PUBLISHED.resolve("mass-balance.csv"));
    assertThat(published).hasSize(168).hasSameSizeAs(ours.keySet());
    for (CsvRow row : published) {
      assertThat(ours.get(key(row, "f_over_m", "qv")))
          .as("%s", row)
          .isCloseTo(row.number("mean_production_mt"), withinPercentage(0.1));
    }
  }

  @Test
  void escapementIsAsPublished() throws IOException {
    var ours =
        CsvRow.index(
            result("original/pope_escapement.csv"),
            "value",
            "catch",
            "statistic",
            "m_season",
            "qv");
    List<CsvRow> published = CsvRow.read(PUBLISHED.resolve("pope-escapement.csv"));
    assertThat(published).hasSize(504);
    for (CsvRow row : published) {
      assertThat(ours.get(row.key("catch", "statistic") + " " + key(row, "m_season", "qv")))
          .as("%s", row)
          .isCloseTo(row.number("published"), withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"survey_low", "survey_high", "catch_low", "catch_high", "lower", "upper"})
  void envelopeIsAsPublishedButForTheMissingSurvey(String column) throws IOException {
    var ours = CsvRow.index(result("original/envelope.csv"), column, "year");
    var published = new HashMap<>(CsvRow.index(PUBLISHED.resolve("envelope.csv"), column, "year"));
    assertThat(published).hasSize(23);
    if (column.startsWith("survey")) {
      published.remove("2017");
      assertThat(ours.get("2017")).isNaN();
    } else if (column.equals("upper")) {
      published.put("2017", 498_928.0);
    }
    published.forEach(
        (year, value) ->
            assertThat(ours.get(year)).as(year).isCloseTo(value, withinPercentage(0.05)));
  }

  @Test
  void refinedRangesGiveTheirOwnEnvelopeBesideTheOriginal() throws IOException {
    CsvRow first = CsvRow.read(result("refined/envelope.csv")).get(0);
    assertThat(first.number("survey_low"))
        .isCloseTo(2730 / 0.24 * Math.exp(0.87) + 14358 * Math.exp(0.435), within(1e-6));
    assertThat(first.number("upper"))
        .isCloseTo(14358 / (0.082 / 4.002 * (1 - Math.exp(-4.002))), within(1e-6));
    double mean =
        CsvRow.read(result("refined/envelope.csv")).stream()
            .filter(row -> !row.text("year").equals("2017"))
            .mapToDouble(row -> row.number("upper"))
            .average()
            .orElseThrow();
    assertThat(
            CsvRow.index(result("comparison.csv"), "high", "scenario", "quantity", "method")
                .get("refined b0_mt envelope"))
        .isCloseTo(mean, within(1e-6));
    assertThat(Files.readString(result("report.html")))
        .contains("Bounds side by side", "original, low", "refined, high", Decimals.fixed(mean, 0));
  }

  @Test
  void eachImpliedFTakesTheCatchFromItsBound() throws IOException {
    var catches = CsvRow.index(ILLEX.resolve(Folders.CATCH), "Catch.t", "Year");
    for (CsvRow row : CsvRow.read(result("original/envelope.csv"))) {
      Map.of("lower", 0.87, "catch_low", 0.87, "upper", 3.92, "survey_high", 3.92)
          .forEach(
              (bound, m) -> {
                double f = row.number("f_" + bound);
                if (!(row.text("year").equals("2017") && bound.startsWith("survey"))) {
                  assertThat(row.number(bound) * f / (f + m) * (1 - Math.exp(-f - m)))
                      .isCloseTo(catches.get(row.text("year")), withinPercentage(1e-6));
                }
              });
    }
  }

  @Test
  void aQuotaTakesThePlaceOfEveryYearsCatch() throws IOException {
    var ours =
        CsvRow.index(
            result("original/pope_escapement_by_year.csv"),
            "escapement",
            "catch",
            "year",
            "m_season",
            "qv");
    assertThat(ours.get("30000 1997 1 0.1"))
        .isCloseTo(27300 / (27300 + 30000 * Math.exp(-0.5)), within(1e-12));
    assertThat(ours).doesNotContainKey("30000 2017 1 0.1");
  }

  @Test
  void crossedBoundsAreFlaggedAndOddYearsKeepWhatTheyCan() throws IOException {
    Path in = surveys("2001,100,5,90000\n2002,0,5,50\n2003,NA,5,50\n2004,1000,NA,100\n");
    Path out = scratch.resolve("out");
    Cli cli = Cli.run(in, out, "outputs=report,tables").succeeds();
    assertThat(
            CsvRow.read(out.resolve("envelope.csv")).stream()
                .map(row -> row.key("year", "crossed")))
        .containsExactly("2001 TRUE", "2002 FALSE", "2004 FALSE");
    assertThat(cli.out()).contains("passes its upper in 2001");
    assertThat(cli.err())
        .contains("2003 has no catch", "2004 has no spring survey", "2002 has a catch of 0");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Mean over 1 year (2004)", "these do not cross")
        .doesNotContain("NaN");
  }

  @Test
  void allProblemsAreReportedAtOnce() throws IOException {
    Path in =
        Folders.write(
            surveys("2001,100,5,0\n2002,-1,5,50\n"), "depletion.csv", "week,catch,effort\n1,x,2\n");
    Cli.run(
            in,
            scratch.resolve("out"),
            "indirect.envelope.qv=0.3,0.02",
            "indirect.envelope.f=vms",
            "indirect.vms.gamma=1")
        .isRefused(
            "line 2, column I.f.t",
            "line 3, column Catch.t",
            "depletion.csv line 2",
            "the lower first",
            "no VMS records",
            "indirect.vms.gamma");
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  @Test
  void adviceIsTheFewTablesThatHoldTheAnswer() throws IOException {
    Path out = Cli.tables(surveys("2001,100,5,50\n"), scratch.resolve("out"), "outputs=advice");
    assertThat(Folders.hashes(out)).containsOnlyKeys("bounds.csv", "envelope.csv");
  }

  @Test
  void runsWithDifferentMethodsCanBeCompared() throws IOException {
    Path other = Cli.tables(Folders.data("simulated-vms"), scratch.resolve("vms"));
    Path out = scratch.resolve("out");
    List<Member> runs =
        List.of(
            new Member("illex", null, new FolderStore(result("original")), null),
            new Member("fleet", null, new FolderStore(other), null));
    Comparisons.compare(
        Comparisons.check(Analyses.installed(), runs), runs, new FolderStore(out), Workers.ONE);
    assertThat(CsvRow.read(out.resolve("comparison.csv")).stream().map(row -> row.text("method")))
        .contains("envelope", "vms");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Vessel monitoring", "vms_pings.csv");
  }

  @Test
  void aFailedScenarioLeavesTheOthersCompared() throws IOException {
    Path in =
        Folders.write(
            surveys("2001,100,5,50\n"),
            "catchlimit.yaml",
            "analysis: indirect\nscenarios:\n- {name: bad, set: {indirect.envelope.f: vms}}\n- {name: good}\n");
    assertThat(Cli.run(in, scratch.resolve("out"), "outputs=advice").status()).isEqualTo(2);
    assertThat(Files.readString(scratch.resolve("out/report.html")))
        .contains("bad failed", "Mass balance");
  }

  @Test
  void allFiveMethodsGiveTheSameBytesAtAnyThreadCountAndLocale() throws IOException {
    Path in =
        Folders.copy(Folders.data("simulated-vms"), surveys("2001,100,5,50\n2002,300,9,70\n"));
    Folders.write(in, "depletion.csv", "week,catch,effort\n1,90,2\n2,71,2\n3,55,2\n4,45,2\n");
    String outputs = "outputs=tables,report,workbook";
    Cli.call("run", in, "--out", scratch.resolve("one"), "--set", outputs, "--threads", 1)
        .succeeds();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      Cli.call("run", in, "--out", scratch.resolve("three"), "--set", outputs, "--threads", 3)
          .succeeds();
    } finally {
      Locale.setDefault(before);
    }
    assertThat(Folders.hashes(scratch.resolve("three")))
        .isEqualTo(Folders.hashes(scratch.resolve("one")))
        .containsKeys(
            "mass_balance.csv",
            "envelope.csv",
            "pope_escapement.csv",
            "depletion_fits.csv",
            "vms_effective_f.csv",
            "figures.pdf",
            "tables.xlsx");
  }

  /** The published tables write 1 as 1.0. */
  static String key(CsvRow row, String... columns) {
    return Stream.of(columns)
        .map(column -> Decimals.plain(row.number(column)))
        .collect(joining(" "));
  }
}
