package org.catchlimit.tests.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Assessment authors' own files, against what the original program printed for them. */
class ProjectionRealCasesTest {
  private static final int SIMULATIONS = 1000;

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "goa-dusky-2023, A, 1000",
    "sablefish-2023, A, 500",
    "greenland-turbot-2020, B, 100",
    "dorn-buffer-2019, C, 100",
    "bsai-atka-2022, D, 1000",
    "goa-arrowtooth-oy-cap, D, 1000",
    "choki-ricker, D, 1000",
    "bsai-flathead-2024, D, 1000"
  })
  void agreesWithTheOriginal(String name, String dialect, int originalSimulations)
      throws IOException {
    Path in = ProjectionFolders.real(name);
    Cli.tables(in, out, "projection.detail=no", "projection.simulations=" + SIMULATIONS);
    assertThat(Folders.manifest(out).settings().get("projection.dialect")).isEqualTo(dialect);
    Map<String, CsvRow> ours =
        CsvRow.read(out.resolve("projection.csv")).stream()
            .collect(Collectors.toMap(ProjectionRealCasesTest::key, row -> row));
    List<CsvRow> expected = CsvRow.read(in.resolve("expected.csv"));
    assertThat(expected)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            row -> {
              CsvRow found = ours.get(key(row));
              double allowed = Math.max(1e-9, 1e-4 * Math.abs(row.number("value")));
              if (row.text("kind").equals("mc")) {
                double sd =
                    row.text("sd").isEmpty()
                        ? found.number("sd")
                        : Math.max(row.number("sd"), found.number("sd"));
                allowed += 4.5 * sd * Math.sqrt(1.0 / originalSimulations + 1.0 / SIMULATIONS);
              }
              assertThat(found.number("value"))
                  .as(key(row))
                  .isCloseTo(row.number("value"), within(allowed));
            });
  }

  private static String key(CsvRow row) {
    return row.key("stock", "alt", "year", "variable");
  }

  /** The authors' table is in tonnes, and its yearly figures are Monte Carlo means. */
  @Test
  void givesTheDuskyRockfishAuthorsTwoYearTable() throws IOException {
    Cli.tables(
        ProjectionFolders.real("goa-dusky-2023"),
        out,
        "projection.assessmentYear=2023",
        "projection.detail=no");
    Map<String, List<Integer>> published =
        Map.of(
            "Total biomass",
            List.of(103_997, 100_827),
            "Female SSB",
            List.of(43_197, 41_200),
            "B100%",
            List.of(65_565, 65_565),
            "B40%",
            List.of(26_226, 26_226),
            "B35%",
            List.of(22_948, 22_948),
            "OFL",
            List.of(9_281, 8_796),
            "maxABC",
            List.of(7_624, 7_225),
            "ABC",
            List.of(7_624, 7_225));
    for (int year : List.of(2024, 2025)) {
      Map<String, String> column = ProjectionFolders.summary(out, year);
      published.forEach(
          (name, tonnes) ->
              assertThat(1000 * Double.parseDouble(column.get(name)))
                  .as(name)
                  .isCloseTo(
                      tonnes.get(year - 2024),
                      withinPercentage(name.equals("Total biomass") ? 0.5 : 0.02)));
      Map.of("M", 0.07, "F_OFL", 0.112, "maxF_ABC", 0.091, "F_ABC", 0.091)
          .forEach(
              (name, rate) ->
                  assertThat(Double.parseDouble(column.get(name)))
                      .as(name)
                      .isCloseTo(rate, within(0.0005)));
      assertThat(column)
          .containsEntry("Tier", "3a")
          .containsEntry("Overfished", "no")
          .containsEntry("Approaching overfished", "no");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bsai-flathead-2024, TWICE TOO LARGE",
    "goa-arrowtooth-oy-cap, the OY maximum",
    "dorn-buffer-2019, labelled 2016 is taken in 2019",
    "choki-ricker, has R0"
  })
  void warnsOfWhatIsDoubtfulInThem(String name, String warning) {
    assertThat(
            Cli.run(
                    ProjectionFolders.real(name),
                    out,
                    "outputs=advice",
                    "projection.simulations=10")
                .succeeds()
                .err())
        .contains(warning);
  }
}
