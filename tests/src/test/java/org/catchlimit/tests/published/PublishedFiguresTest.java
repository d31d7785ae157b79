package org.catchlimit.tests.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.input.EscapementSettings;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * illex-2023 against the published report, the R script's files, and an independent brute force.
 */
public class PublishedFiguresTest {
  private static final String STATS = "RiskAnalysis_stats_1997-2022.csv";
  private static final String PROBABILITIES = "Escapement_FMratio_probabilities_1997-2022.csv";

  /** The default tolerance of R's uniroot, on F and so, relatively, on B0 = Bend e^Z. */
  private static final double UNIROOT = Math.pow(0x1p-52, 0.25);

  @TempDir static Path results;
  @TempDir Path scratch;
  private static Cli run;
  private static Map<String, Double> percentiles;
  private static Map<String, Double> probabilities;

  @BeforeAll
  static void runIllex() throws IOException {
    run = Cli.run(Folders.ILLEX, results, "outputs=tables").succeeds();
    percentiles =
        CsvRow.index(
            results.resolve(STATS), "x", "vname", "year", "catchtype", "catchlevel", "percentile");
    probabilities =
        CsvRow.index(
            results.resolve(PROBABILITIES),
            "h",
            "vname",
            "year",
            "catchtype",
            "catchlevel",
            "percentile");
  }

  @Test
  void everyPublishedFigureMatches() throws IOException {
    Map<String, String> catches =
        CsvRow.read(Folders.ILLEX.resolve(Folders.CATCH)).stream()
            .filter(row -> !row.text("I.f.t").equals("NA"))
            .collect(Collectors.toMap(row -> row.text("Year"), row -> row.text("Catch.t")));
    List<CsvRow> published = CsvRow.read(Folders.reference("escapement/published.csv"));
    assertThat(published).hasSize(1275);
    int toTheLastDigit = 0;
    int withinOneUnit = 0;
    for (CsvRow row : published) {
      Map<String, Double> ours =
          row.text("kind").equals("percentile") ? percentiles : probabilities;
      String year = row.text("year");
      double value =
          year.equals("mean")
              ? catches.keySet().stream()
                  .mapToDouble(
                      each ->
                          ours.get(
                              row.text("vname")
                                  + " "
                                  + each
                                  + " AltQuota "
                                  + row.text("catchlevel")
                                  + " "
                                  + Decimals.plain(row.number("at"))))
                  .average()
                  .orElseThrow()
              : ours.get(
                  row.key("vname", "year")
                      + " Obs "
                      + catches.get(year)
                      + " "
                      + Decimals.plain(row.number("at")));
      assertThat(value)
          .as(row.toString())
          .isCloseTo(row.number("published"), within(tolerance(row)));
      var printed = new BigDecimal(row.text("published"));
      BigDecimal exact = BigDecimal.valueOf(value);
      if (exact.setScale(printed.scale(), RoundingMode.HALF_UP).compareTo(printed) == 0) {
        toTheLastDigit++;
      }
      if (exact.subtract(printed).abs().compareTo(printed.ulp()) <= 0) {
        withinOneUnit++;
      }
    }
    assertThat(toTheLastDigit).isEqualTo(1186);
    assertThat(withinOneUnit).isEqualTo(1232);
  }

  /** One unit of the last printed digit; for B0, no less than the script's own error. */
  public static double tolerance(CsvRow published) {
    double lastDigit = new BigDecimal(published.text("published")).ulp().doubleValue();
    return published.text("vname").equals("B.0.catch")
        ? Math.max(lastDigit, UNIROOT / 4 * published.number("published"))
        : lastDigit;
  }

  /**
   * B0 is printed to more digits than the script solved for. Stopping as early gives those digits
   * too.
   */
  @Test
  void whatDiffersInB0IsTheScriptsRootFinder() throws IOException {
    var problems = new Problems();
    Inputs inputs =
        Inputs.read(
            new Tables(new InputFolder(new FolderStore(Folders.ILLEX))),
            new Settings(EscapementSettings.all(), List.of(), problems),
            problems);
    Map<Integer, Percentile> byYear =
        inputs.study().seasons().parallelStream()
            .collect(
                Collectors.toMap(
                    Season::year, season -> startBiomassByUniroot(inputs.grid(), season)));
    assertThat(
            CsvRow.read(Folders.reference("escapement/published.csv")).stream()
                .filter(row -> row.text("vname").equals("B.0.catch")))
        .hasSize(120)
        .allSatisfy(
            row ->
                assertThat(byYear.get((int) row.number("year")).evaluate(100 * row.number("at")))
                    .isCloseTo(row.number("published"), within(1.0)));
  }

  private static Percentile startBiomassByUniroot(Grid grid, Season season) {

    DoubleStream.Builder starts = DoubleStream.builder();
    for (double survey : grid.surveyValues(season)) {
      for (double q : grid.levels(Unknown.Q)) {
        for (double v : grid.levels(Unknown.V)) {
          for (double m : grid.seasonM()) {
            double end = survey / (q * v);
            starts.add(
                end
                    * Math.exp(
                        m
                            + EarlyStoppingRoot.find(
                                f ->
                                    f / (f + m) * (Math.exp(f + m) - 1) * end
                                        - season.catchTonnes(),
                                1e-6,
                                5,
                                UNIROOT)));
          }
        }
      }
    }
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(starts.build().toArray());
    return percentile;
  }

  @Test
  void matchesTheScriptsOwnOutputFor1997() {
    assertThat(percentiles.get("B.0.catch 1997 Obs 14358 0"))
        .isCloseTo(27498.18, withinPercentage(0.01));
    assertThat(percentiles.get("B.0.catch 1997 Obs 14358 0.01"))
        .isCloseTo(36935.62, withinPercentage(0.01));
    assertThat(percentiles.get("FMratio 1997 Obs 14358 1"))
        .isCloseTo(3.467614, withinPercentage(0.01));
    assertThat(probabilities.get("Escapement.1 1997 Obs 14358 0.75"))
        .isCloseTo(0.239608, within(1e-4));
  }

  @Test
  void classicFilesHaveTheScriptsLayout() throws IOException {
    List<String> stats = Files.readAllLines(results.resolve(STATS));
    assertThat(stats).hasSize(1 + 189_072);
    assertThat(stats.get(0))
        .isEqualTo("\"\",\"x\",\"year\",\"vname\",\"catchlevel\",\"catchtype\",\"percentile\"");
    assertThat(stats.get(1)).matches("\"0%\",27498\\.\\d{10},1997,\"B.0.catch\",14358,\"Obs\",0");
    assertThat(
            Stream.of(1, 2, 3, 4, 40, 41, 78)
                .map(block -> stats.get(1 + 101 * block).replaceFirst(",[^,]*", "")))
        .containsExactly(
            "\"0%1\",1997,\"F.e\",14358,\"Obs\",0",
            "\"0%2\",1997,\"FMratio\",14358,\"Obs\",0",
            "\"0%3\",1997,\"Escapement.1\",14358,\"Obs\",0",
            "\"0%4\",1997,\"Escapement.alt\",24000,\"AltQuota\",0",
            "\"0%40\",1997,\"Escapement.alt\",60000,\"AltQuota\",0",
            "\"0%41\",1997,\"FMratio.alt\",24000,\"AltQuota\",0",
            "\"0%78\",1998,\"B.0.catch\",24154,\"Obs\",0");
    assertThat(stats.get(189_072))
        .startsWith("\"100%1871\",")
        .endsWith(",2022,\"FMratio.alt\",60000,\"AltQuota\",1");

    List<String> risks = Files.readAllLines(results.resolve(PROBABILITIES));
    assertThat(risks).hasSize(1 + 13_680);
    assertThat(risks.get(0))
        .isEqualTo("\"\",\"h\",\"year\",\"catchlevel\",\"catchtype\",\"vname\",\"percentile\"");
    assertThat(Stream.of(5, 6, 11, 16).map(line -> risks.get(line).replaceFirst(",[^,]*", "")))
        .containsExactly(
            "\"5\",1997,14358,\"Obs\",\"Escapement.1\",0.75",
                "\"6\",1997,14358,\"Obs\",\"FMratio\",0.33",
            "\"11\",1997,14358,\"Obs\",\"Prob.overfishing.joint\",0.35",
                "\"16\",1997,24000,\"AltQuota\",\"Escapement.1\",0.35");
  }

  @Test
  void limitQuotasMatchAndArePrintedBothWays() throws IOException {
    String[] key = {"hold_biomass", "criterion", "threshold", "b_over_bmsy", "p_star"};
    Map<String, Double> limits =
        CsvRow.index(results.resolve("quota_advice.csv"), "limit_quota", key);
    Map<String, Double> expected =
        CsvRow.index(Folders.reference("escapement/quota_advice.csv"), "limit_quota", key);
    assertThat(expected)
        .hasSize(12)
        .allSatisfy(
            (question, limit) -> assertThat(limits.get(question)).isCloseTo(limit, within(1.0)));
    assertThat(Files.readAllLines(results.resolve("quota_advice.csv")))
        .contains(
            "final,escapement,0.5,0.5,0.2,46669,46000", "final,escapement,0.75,0.5,0.2,15001,");
    assertThat(run.out())
        .containsPattern("B/Bmsy 0.5 +20% +46,669 t +30,207 t")
        .contains("2017 (no fall survey)");
  }

  @Test
  void bothHoldsAndSpacingsMatch() throws IOException {
    Map<String, Map<String, Double>> bySpacing =
        Map.of(
            "endpoints",
            risks(results),
            "midpoints",
            risks(Cli.tables(Folders.ILLEX, scratch, "spacing=midpoints", "outputs=advice")));
    for (CsvRow row : CsvRow.read(Folders.reference("escapement/method-variants.csv"))) {
      Map<String, Double> risks = bySpacing.get(row.text("spacing"));
      String key = row.key("held", "quota");
      assertThat(risks.get(key + " 0.5 "))
          .as(row.toString())
          .isCloseTo(row.number("escapement_below_0.5"), within(1e-6));
      assertThat(risks.get(key + "  0.666"))
          .as(row.toString())
          .isCloseTo(row.number("f_over_m_above_0.666"), within(1e-6));
      assertThat(risks.get(key + " 0.5 0.666"))
          .as(row.toString())
          .isCloseTo(row.number("both"), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "q beta(2 5)|parameters.q.distribution={type: beta, alpha: 2, beta: 5}",
        "lognormal survey|surveyError=lognormal",
        "q-v correlation 0.5|correlation.q-v=0.5",
        "q-M correlation -0.4|correlation={q-M: -0.4}"
      })
  void modelOptionsMatch(String scenario, String setting) throws IOException {
    Map<String, Double> risks =
        risks(Cli.tables(Folders.ILLEX, scratch, setting, "outputs=advice"));
    assertThat(
            CsvRow.read(Folders.reference("escapement/scenario-variants.csv")).stream()
                .filter(row -> row.text("scenario").equals(scenario)))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(risks.get("final " + row.text("quota") + " 0.5 "))
                  .isCloseTo(row.number("escapement_below_0.5"), within(1e-5));
              assertThat(risks.get("final " + row.text("quota") + "  0.666"))
                  .isCloseTo(row.number("f_over_m_above_0.666"), within(1e-5));
            });
  }

  @Test
  void gridCheckGivesTheRisksOnMidpoints() throws IOException {
    String[] key = {"hold_biomass", "criterion", "b_over_bmsy", "quota"};
    assertThat(
            CsvRow.index(results.resolve("grid_check.csv"), "run", key)
                .get("final f_over_m  40000"))
        .isCloseTo(0.208744, within(1e-6));
    assertThat(
            CsvRow.index(results.resolve("grid_check.csv"), "midpoints", key)
                .get("final f_over_m  40000"))
        .isCloseTo(0.194080, within(1e-6));
    Path finer =
        Cli.tables(
            Folders.ILLEX,
            scratch,
            "outputs=advice",
            "spacing=midpoints",
            "parameters={q: {n: 50}, v: {n: 40}, M: {n: 40}, survey: {n: 50}}");
    assertThat(
            CsvRow.index(results.resolve("grid_check.csv"), "finer_midpoints", key)
                .get("initial escapement  40000"))
        .isCloseTo(risks(finer).get("initial 40000 0.5 "), within(1e-12));
  }

  private static Map<String, Double> risks(Path folder) throws IOException {
    return CsvRow.index(
        folder.resolve("risk_by_quota.csv"),
        "probability",
        "hold_biomass",
        "quota",
        "escapement_below",
        "f_over_m_above");
  }
}
