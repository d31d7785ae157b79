package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Figures;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The indirect bounds as the command line runs them: in batches, on threads, and compared. */
class IndirectCommandsTest {

  private static final String HEADER = "Year,Catch.t,I.s.t,I.f.t\n";

  @TempDir static Path illex;
  @TempDir Path scratch;

  @BeforeAll
  static void runIllex() {
    Cli.tables(Folders.data("illex-indirect"), illex.resolve("out"), "outputs=tables,images");
  }

  private static Path result(String name) {
    return illex.resolve("out").resolve(name);
  }

  private Path surveys(String rows) throws IOException {
    Path in = Folders.write(scratch.resolve("in"), Folders.CATCH, HEADER + rows);
    return Folders.write(in, "catchlimit.yaml", "analysis: indirect\n");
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
  void theFigureOfFLeavesOutTheYearWithoutASurvey() throws IOException {
    assertThat(Figures.named(result("original"), "envelope-f").text("alt_text"))
        .contains("from 0.106 in 2003 to 1 in 2004");
    // The line of F at the lower bound breaks at 2017, so it is drawn in two strokes.
    assertThat(Figures.svg(result("original"), "envelope-f"))
        .containsPattern("<path d=\"M[^M\"]+M[^M\"]+\" stroke=\"#d55e00\"");
  }

  @Test
  void towingOverTooManyCellsIsRefusedWithItsCure() throws IOException {
    var pings = new StringBuilder("permit,time,latitude,longitude,speed\n");
    long second = 1_559_347_200;
    for (int row = 100; row <= 500; row++) {
      for (int column = 0; column < 1000; column++) {
        pings.append("ALBA," + second + "," + row / 10.0 + "," + column / 10.0 + ",3\n");
        second++;
      }
    }
    Folders.write(scratch, "net_widths.csv", "permit,width\nALBA,50\n");
    Cli.check(Folders.write(scratch, "vms_pings.csv", pings.toString()))
        .isRefused("more than 400,000 cells", "indirect.vms.cellMinutes");
  }

  @Test
  void aRefusedRunLeavesNoFolder() throws IOException {
    Cli.run(surveys("2001,100,5,0\n"), scratch.resolve("out")).isRefused("line 2, column I.f.t");
    assertThat(scratch.resolve("out")).doesNotExist();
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

  @Test
  void aManifestThatDoesNotSayWhatItsYearsRestOnStillCompares() throws IOException {
    Path out = scratch.resolve("out");
    Path stored = Cli.ROOT.resolve("tests/src/test/resources/stored/format-1/indirect");
    assertThat(Cli.call("compare", stored, result("original"), "--out", out).succeeds().out())
        .containsPattern("Envelope +56,100 to 299,000 +56,900 to 290,000")
        .containsPattern("shared years +56,900 to 290,000 +56,900 to 290,000")
        .contains("An earlier release made this run");
  }
}
