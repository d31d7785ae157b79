package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of a projection agree with each other, and do not depend on how they were computed. */
class ProjectionOutputTest {
  @TempDir Path scratch;

  @Test
  void resultsAreTheSameAtAnyThreadCountAndChangeWithTheSeed() throws IOException {
    List<Map<String, String>> runs = new ArrayList<>();
    for (int[] run : new int[][] {{1, 1}, {3, 1}, {3, 2}}) {
      Path out = scratch.resolve("run" + runs.size());
      Cli.call(
              "run",
              ProjectionFolders.THREE_STOCKS,
              "--out",
              out,
              "--threads",
              run[0],
              "--set",
              "projection.seed=" + run[1],
              "--set",
              "projection.simulations=520",
              "--set",
              "projection.years=4",
              "--set",
              "projection.detail=yes",
              "--set",
              "outputs=tables")
          .succeeds();
      runs.add(Folders.hashes(out));
    }
    assertThat(runs.get(0))
        .containsKey("bigfile.out")
        .isEqualTo(runs.get(1))
        .isNotEqualTo(runs.get(2));
  }

  @Test
  void meansBoundsAndRisksAreThoseOfTheListedSimulations() throws IOException {
    Path out =
        Cli.tables(
            ProjectionFolders.ONE_STOCK, scratch, "projection.years=4", "projection.initialCv=0.4");
    Map<String, Double> summary =
        CsvRow.index(out.resolve("spm_summary.csv"), "value", "Alt", "Year", "variable");
    Map<String, Double> means = ProjectionFolders.values(out);
    Map<String, List<CsvRow>> cells =
        CsvRow.read(out.resolve("spm_detail.csv")).stream()
            .collect(Collectors.groupingBy(row -> row.key("Alt", "Year")));
    assertThat(cells).hasSize(28);
    cells.forEach(
        (key, rows) -> {
          Map.of("C", "Catch", "SSB", "SSB", "F", "F")
              .forEach(
                  (name, column) -> {
                    double[] sorted =
                        rows.stream().mapToDouble(row -> row.number(column)).sorted().toArray();
                    Map.of("_lb", 51, "_median", 500, "_ub", 949)
                        .forEach(
                            (bound, rank) ->
                                assertThat(summary.get(key + " " + name + bound))
                                    .isCloseTo(sorted[rank - 1], withinPercentage(0.101)));
                    assertThat(summary.get(key + " " + name + "_mean"))
                        .isCloseTo(Arrays.stream(sorted).sum() / 1000, withinPercentage(0.001));
                  });
          double mean = summary.get(key + " C_mean");
          assertThat(summary.get(key + " C_sd"))
              .isCloseTo(
                  Math.sqrt(
                      rows.stream()
                              .mapToDouble(row -> Math.pow(row.number("Catch") - mean, 2))
                              .sum()
                          / 1000),
                  within(0.05));
          for (String level : List.of("B40", "B35")) {
            assertThat(means.get(key + " P_below_" + level))
                .isCloseTo(
                    rows.stream().filter(row -> row.number("SSB") < row.number(level)).count()
                        / 1000.0,
                    within(0.0011));
          }
        });
  }

  /** 840 tallies are merged in two passes. */
  @Test
  void aLongerProjectionKeepsItsEarlyYears() throws IOException {
    Function<Integer, Path> run =
        years ->
            Cli.tables(
                ProjectionFolders.THREE_STOCKS,
                scratch.resolve("years" + years),
                "projection.years=" + years,
                "projection.simulations=20");
    assertThat(Files.readAllLines(run.apply(40).resolve("projection.csv")))
        .containsAll(Files.readAllLines(run.apply(3).resolve("projection.csv")));
  }

  @Test
  void theOriginalsFilesHaveItsLayout() throws IOException {
    Path in = ProjectionFolders.twoAges(scratch.resolve("in"), 0.2, 1, 0);
    Path out =
        Cli.tables(in, scratch.resolve("out"), "projection.catches=10", "projection.detail=yes");
    // B100% = 50·e^−0.2/(1 − e^−0.2), and at F40% = 0.403623 the 180.666 adults yield 54.7459.
    assertThat(Files.readAllLines(out.resolve("percentiles.out")).subList(0, 9))
        .containsSequence(
            "SB0 SB40 SB35 MeanRec HarMeanRec Bnow",
            "225.833 90.3331 79.0415 50 100 225.833",
            "CV Recruit",
            "0")
        .contains(
            "Year C0 Cabc Cofl LowCI_Catch Median_Catch Mean_Catch UpperCI_Catch Stdev_Catch");
    assertThat(Files.readAllLines(out.resolve("means.out")))
        .startsWith("Alternative 1 Catch", "simple", "Equil_Fabc 54.7459", "Year", "2030 10")
        .containsSequence("Alternative 2 TACs", "simple", "Equil_Fabc", "Year", "2030 NA");
    List<String> detail = Files.readAllLines(out.resolve("spm_detail.csv"));
    assertThat(Files.readAllLines(out.resolve("bigfile.out")))
        .isEqualTo(
            detail.stream()
                .map(
                    line ->
                        String.join(
                            " ", Arrays.copyOf(line.replace("Year", "Yr").split(",", -1), 16)))
                .toList());
    String[] unfished =
        Files.readAllLines(out.resolve("alt_proj.out")).stream()
            .filter(line -> line.startsWith("simple 5 2031"))
            .findFirst()
            .orElseThrow()
            .split(" ", -1);
    assertThat(unfished[3]).isEqualTo("0");
    assertThat(Double.parseDouble(unfished[4]))
        .isCloseTo(ProjectionFolders.values(out).get("5 2031 maxABC"), withinPercentage(0.001));
    assertThat(Folders.hashes(Cli.tables(in, scratch.resolve("plain"))))
        .doesNotContainKeys("bigfile.out", "spm_detail.csv", "F_profile.out");
  }

  @Test
  void thePageOpensWithTheTableAndSaysWhenRecruitsAreDoubled() throws IOException {
    Path in =
        Folders.replace(
            Folders.copy(ProjectionFolders.ONE_STOCK, scratch.resolve("in")),
            "flatfish.dat",
            "Made_up_flatfish",
            "=<b>Plié");
    Path out = scratch.resolve("out");
    Cli run =
        Cli.run(
                in,
                out,
                "projection.recruits=per-sex",
                "projection.simulations=20",
                "outputs=advice,report,workbook")
            .succeeds();
    assertThat(run.err()).contains("TWICE TOO LARGE", "projection.cv=corrected");
    assertThat(Files.readString(out.resolve("report.html")))
        .doesNotContain("<b>Plié")
        .containsSubsequence(
            "In 2026 the ABC is",
            "The stock is",
            "and doubled",
            "maxF_ABC",
            "Approaching overfished",
            "Figure 1");
    assertThat(Files.readString(out.resolve("summary_table.csv"))).contains("'=<b>Plié,ABC");
    assertThat(Folders.hashes(out))
        .containsOnlyKeys(
            "report.html", "figures.pdf", "tables.xlsx", "summary_table.csv", "projection.csv");
    Map<String, Double> total =
        ProjectionFolders.values(
            Cli.tables(in, scratch.resolve("total"), "projection.simulations=1"));
    Map<String, Double> corrected =
        ProjectionFolders.values(
            Cli.tables(
                in,
                scratch.resolve("cv"),
                "projection.simulations=1",
                "projection.recruits=per-sex",
                "projection.cv=corrected"));
    assertThat(corrected.get("B100")).isCloseTo(2 * total.get("B100"), withinPercentage(1e-9));
    assertThat(corrected.get("CV_rec")).isCloseTo(total.get("CV_rec"), withinPercentage(1e-9));
  }

  @Test
  void aBatchComparesCatchesAndSurvivesOneThatCannotBeTaken() throws IOException {
    Path in =
        Folders.write(
            ProjectionFolders.twoAges(scratch.resolve("in"), 0.2, 0.5, 0),
            "catchlimit.yaml",
            """
        outputs: advice
        scenarios:
          - {name: low, set: {projection.catches: [10, 10]}}
          - {name: high, set: {projection.catches: [60, 60]}}
          - {name: absurd, set: {projection.catches: 9000}}
        """);
    Path out = scratch.resolve("out");
    assertThat(Cli.run(in, out).status()).isEqualTo(2);
    Map<String, Double> abcs =
        CsvRow.index(out.resolve("comparison.csv"), "ABC", "scenario", "year");
    assertThat(abcs)
        .hasSize(4)
        .containsEntry(
            "high 2032", ProjectionFolders.values(out.resolve("high")).get("2 2032 ABC"));
    assertThat(abcs.get("high 2032")).isLessThan(abcs.get("low 2032"));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("absurd failed", "projection.catches");
  }
}
