package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Figures;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A grid behind a self-check or a figure is used only if it is possible, and the reader is told.
 */
class DerivedGridsTest {
  private static final Path CASES = Cli.ROOT.resolve("tests/src/test/resources/cases/diagnostics");

  @TempDir Path scratch;

  private Path out() {
    return scratch.resolve("out");
  }

  private String page() throws IOException {
    return Files.readString(out().resolve("report.html"));
  }

  /** Runs a folder that "check" passes, and holds both to the same warnings. */
  private String warnings(Path in, String... settings) {
    List<Object> check = new ArrayList<>(List.of("check", in));
    Stream.of(settings).forEach(setting -> check.addAll(List.of("--set", setting)));
    String warned = Cli.call(check.toArray()).succeeds().err();
    assertThat(Cli.run(in, out(), settings).succeeds().err().lines())
        .containsAll(warned.lines().toList());
    return warned;
  }

  private void assertEmpty(String... columns) throws IOException {
    assertThat(CsvRow.read(out().resolve("grid_check.csv")))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.key(columns)).isBlank();
              assertThat(row.number("run")).isFinite();
            });
  }

  @Test
  void aFinerGridWithTooManyCellsIsLeftEmpty() throws IOException {
    assertThat(warnings(CASES.resolve("finer-grid-not-run")))
        .contains("finer grid could not be made", "4,096,000 correlated combinations");
    assertEmpty("finer_midpoints", "difference");
  }

  @Test
  void aFinerGridWithTooManyRealizationsIsNotUsed() {
    assertThat(
            Cli.call(
                    "check",
                    Folders.ILLEX,
                    "--set",
                    "years=2019",
                    "--set",
                    "parameters={q: {n: 1000}, v: {n: 1000}, M: {n: 1000}, survey: {n: 100}}")
                .succeeds()
                .err())
        .contains("finer grid could not be made", "1,600,000,000,000 realizations a year");
  }

  @Test
  void aFinerGridThatReachesANegativeSurveyIsLeftEmpty() throws IOException {
    String why = "its lowest level of the survey is not above 0 in 2020";
    assertThat(warnings(CASES.resolve("finer-grid-negative-survey"), "outputs=tables,report"))
        .contains(why);
    assertEmpty("finer_midpoints", "difference");
    assertThat(page()).contains(why, "No other grid was tried").doesNotContain("move by at most");
  }

  /** At 145,000 t only the corner of lowest q and v is kept, and midpoints have no such corner. */
  @Test
  void aYearThatOtherGridsCannotKeepIsNeverAveragedAway() throws IOException {
    Path in = Folders.small(scratch.resolve("in"));
    Folders.replace(in, Folders.CATCH, "7004", "145000");
    Folders.replace(in, Folders.CATCH, "25524", "45000");
    Folders.replace(in, Folders.PARAMETERS, "0.000001,5", "0.000001,0.12");
    assertThat(warnings(in, "outputs=tables,report,images"))
        .contains(
            "grid of midpoints could not be made, because in 2016 every one",
            "finer grid could not be made, because in 2016 every one",
            "catchability q at its middle level lacks 2016",
            "M at its lowest level could not be made");
    assertEmpty("midpoints", "finer_midpoints", "difference");
    assertThat(CsvRow.read(out().resolve("sensitivity.csv")))
        .filteredOn(row -> row.key("factor", "level").equals("M lowest"))
        .isNotEmpty()
        .allMatch(row -> row.key("years", "limit_quota", "change_percent").strip().equals("0"));
    assertThat(Figures.svg(out(), "sensitivity-final-escapement-below-50")).contains(", 1 year<");
  }

  @Test
  void theSentenceGivesTheLargestMoveOfAnyRow() throws IOException {
    assertThat(warnings(Folders.small(scratch.resolve("in")), "outputs=tables,report")).isEmpty();
    List<CsvRow> rows = CsvRow.read(out().resolve("grid_check.csv"));
    double risk =
        rows.stream()
            .filter(row -> row.text("quantity").equals("probability"))
            .mapToDouble(row -> Math.abs(row.number("difference")))
            .max()
            .orElseThrow();
    double limit =
        rows.stream()
            .filter(row -> row.key("quantity", "criterion").equals("limit_quota f_over_m"))
            .mapToDouble(row -> Math.abs(100 * row.number("difference") / row.number("run")))
            .max()
            .orElseThrow();
    assertThat(page())
        .contains(
            "move by at most " + Decimals.fixed(risk, 3), Decimals.fixed(limit, 1) + "% for F/M");
  }

  @Test
  void aFigureWhoseWeightsDoNotSettleGivesWayToASentence() throws IOException {
    assertThat(warnings(CASES.resolve("figure-sinks-the-run"), "diagnostics=false"))
        .contains("B0 over spring biomass", "too near perfect");
    CsvRow figure = Figures.named(out(), "b0-over-spring-biomass");
    assertThat(figure.text("alt_text")).contains("could not be made");
    assertThat(figure.text("number")).isEqualTo("43");
  }

  @Test
  void thinnedGridsThatDoNotSettleCostOnlyTheirFigures() throws IOException {
    assertThat(
            warnings(
                Folders.small(scratch.resolve("in")),
                "years=2018",
                "diagnostics=false",
                "parameters={q: {n: 53}, v: {n: 1}, M: {n: 5}, survey: {n: 1}}",
                "correlation.q-M=0.9995"))
        .contains("set of contour figures", "set of figures by level of M");
    for (String name : List.of("2018-contours-b0", "last-year-violins-f")) {
      assertThat(Figures.named(out(), name).text("alt_text")).contains("too near perfect");
    }
  }

  @Test
  void checkFindsAScenarioWhoseOwnWeightsDoNotSettle() throws IOException {
    Path in =
        Folders.write(
            Folders.small(scratch.resolve("in")),
            "catchlimit.yaml",
            "scenarios: [{name: base}, {name: tight, set: {correlation.q-v: 0.999, parameters: {q: {n: 12}, v: {n: 12}}}}]");
    Cli.call("check", in).isRefused("Scenario tight", "too near perfect");
  }

  @Test
  void theShareLeftOutIsByWeight() throws IOException {
    Path in = CASES.resolve("left-out-by-weight");
    assertThat(warnings(in)).contains("4.2% of the realizations of 2019, by weight");
    assertThat(Cli.run(in, out(), "gridParts=3").succeeds().out().replace('\n', ' '))
        .contains("1,251 were left out", "4.2% of the probability");
  }

  @Test
  void contoursAreOfTheWeightedMedians() throws IOException {
    Cli.run(CASES.resolve("contours-ignore-correlation"), out(), "diagnostics=false").succeeds();
    assertThat(Figures.named(out(), "2019-contours-weekly-f").text("caption"))
        .contains("from 0.00139 to 0.0385");
  }

  @Test
  void aScenarioThatRunsOutOfMemoryFailsAloneAndByName() throws Exception {
    Cli run =
        Program.finish(
            Program.command(
                scratch,
                Program.JAVA,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.catchlimit.cli.Main",
                "run",
                CASES.resolve("scenario-out-of-memory"),
                "--out",
                out()));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Scenario fine-M failed: Out of memory. It needs about");
    assertThat(
            CsvRow.read(out().resolve("comparison.csv")).stream()
                .map(row -> row.text("scenario"))
                .distinct())
        .containsExactly("base", "short");
    assertThat(page()).contains("fine-M failed");
  }

  /** A million levels of M in 24 years hold two numbers each. */
  @Test
  void thePlanForeseesThatMemory() throws IOException {
    var folder = new InputFolder(new FolderStore(CASES.resolve("scenario-out-of-memory")));
    List<Plan.Entry> scenarios =
        new Run(Analyses.installed(), folder, "squid", Value.Fields.NONE).plan().scenarios();
    assertThat(scenarios.get(1).memoryBytes()).isBetween(384_000_000L, 450_000_000L);
    assertThat(scenarios.stream().map(Plan.Entry::isSmall)).containsExactly(true, false, true);
  }
}
