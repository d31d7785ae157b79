package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Json;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.cli.BruteForce.Point;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Figures;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    assertThat(Cli.run(in, out(), "gridParts=3").succeeds().out())
        .contains("1,251 were left out", "4.2% of the probability");
  }

  /** With many realizations left out, under either spacing, with and without correlation. */
  @ParameterizedTest
  @ValueSource(longs = {101, 2202, 33003, 440004, 5500005, 66000006, 770000007, 8800000008L})
  void whatCheckPassesRunCompletesWithTheBruteForcesShares(long seed) throws IOException {
    RandomCase given = RandomCase.draw(seed, true);
    Path in = given.write(scratch.resolve("in"));
    if (given.years().stream().anyMatch(year -> BruteForce.points(given, year).isEmpty())) {
      Cli.call("check", in).isRefused("every realization is excluded");
      return;
    }
    assertThat(warnings(in, "outputs=report")).doesNotContain("NaN");
    List<Json> years = Folders.manifest(out()).details().objects("years");
    for (int i = 0; i < years.size(); i++) {
      double kept = weight(BruteForce.points(given, given.years().get(i)));
      double all = weight(BruteForce.points(given, new RandomCase.Year(0, 0, 1000, 0)));
      assertThat(years.get(i).number("excludedShare")).isCloseTo(1 - kept / all, within(1e-9));
    }
  }

  private static double weight(List<Point> points) {
    return points.stream().mapToDouble(Point::weight).sum();
  }

  @Test
  void contoursAreOfTheWeightedMedians() throws IOException {
    Cli.run(CASES.resolve("contours-ignore-correlation"), out(), "diagnostics=false").succeeds();
    assertThat(Figures.named(out(), "2019-contours-weekly-f").text("caption"))
        .contains("from 0.00139 to 0.0385");
  }

  @Test
  void contoursOfStartingBiomassMatchTheBruteForceWithEveryCorrelation() throws IOException {
    var year = new RandomCase.Year(2000, 20_000, 3000, 20);
    var given =
        new RandomCase(
            List.of(year),
            List.of(30_000.0),
            new RandomCase.Range(0.08, 0.3, 6, "beta"),
            new RandomCase.Range(0.4, 0.7, 5, "uniform"),
            new RandomCase.Range(0.01, 0.13, 7, "uniform"),
            new RandomCase.Range(0.1, 0.9, 3, "uniform"),
            5,
            25,
            false,
            false,
            false,
            List.of(0.3, 0.6, -0.4));
    Cli.run(given.write(scratch.resolve("in")), out(), "outputs=images").succeeds();
    DoubleSummaryStatistics medians =
        BruteForce.points(given, year).stream()
            .collect(Collectors.groupingBy(point -> point.levels().subList(0, 2)))
            .values()
            .stream()
            .mapToDouble(cell -> BruteForce.percentiles(cell, Point::start, true)[50][0])
            .summaryStatistics();
    assertThat(Figures.named(out(), "2000-contours-b0").text("caption"))
        .contains(
            "from "
                + Decimals.significant(medians.getMin(), 3)
                + " t to "
                + Decimals.significant(medians.getMax(), 3)
                + " t");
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
