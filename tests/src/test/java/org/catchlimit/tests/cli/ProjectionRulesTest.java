package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.catchlimit.tests.support.ProjectionFolders.twoAges;
import static org.catchlimit.tests.support.ProjectionFolders.twoAgesB100;
import static org.catchlimit.tests.support.ProjectionFolders.twoAgesF;
import static org.catchlimit.tests.support.ProjectionFolders.values;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The control rule and the status tests, on a stock with two ages that has closed forms. */
class ProjectionRulesTest {
  @TempDir Path in;
  @TempDir Path out;

  @Test
  void referencePointsAreThoseOfTheClosedForm() throws IOException {
    Map<String, Double> found = values(Cli.tables(twoAges(in, 0.2, 1, 0), out));
    assertThat(found.get("B100")).isCloseTo(twoAgesB100(0.2), within(1e-9));
    assertThat(found.get("F40")).isCloseTo(twoAgesF(0.2, 0.4), within(1e-11));
    assertThat(found.get("F35")).isCloseTo(twoAgesF(0.2, 0.35), within(1e-11));
    assertThat(found.get("4 2035 F")).isCloseTo(twoAgesF(0.2, 0.6), within(1e-11));
    assertThat(found.get("5 2043 SSB")).isCloseTo(twoAgesB100(0.2), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.199, 1, true", "0.201, 1, false", "0.199, 0, false"})
  void theSeaLionCutoffStopsTheAbcButNotTheOfl(double depletion, int flag, boolean closed)
      throws IOException {
    Map<String, Double> found = values(Cli.tables(twoAges(in, 0.2, depletion, flag), out));
    double slope = (depletion / 0.4 - 0.05) / 0.95;
    assertThat(List.of(found.get("1 2030 F"), found.get("2 2030 F"), found.get("7 2030 F")))
        .allSatisfy(
            f -> assertThat(f).isCloseTo(closed ? 0 : slope * twoAgesF(0.2, 0.4), within(1e-10)));
    double f = slope * twoAgesF(0.2, 0.35);
    assertThat(found.get("6 2030 Catch"))
        .isEqualTo(found.get("1 2030 OFL"))
        .isCloseTo(
            2 * depletion * twoAgesB100(0.2) * f / (f + 0.2) * (1 - Math.exp(-f - 0.2)),
            within(1e-9));
    assertThat(found.get("1 2030 P_below_B20")).isEqualTo(depletion < 0.2 ? 1 : 0);
  }

  /** With M = 0.02 the stock gains at most 2% of B100% a year, and with M = 0.2 up to 18%. */
  @ParameterizedTest
  @CsvSource({
    "0.2,  0.50,  14, no,           no,           3a",
    "0.02, 0.351, 3,  no,           no,           3b",
    "0.02, 0.10,  3,  yes,          yes,          3b",
    "0.2,  0.174, 14, yes,          no,           3b",
    "0.2,  0.176, 14, no,           no,           3b",
    "0.02, 0.20,  14, yes,          yes,          3b",
    "0.02, 0.20,  12, yes,          undetermined, 3b",
    "0.02, 0.20,  10, undetermined, undetermined, 3b",
    "0.2,  0.50,  2,  no,           undetermined, 3a"
  })
  void eachBranchOfTheStatusTests(
      double m, double depletion, int years, String overfished, String approaching, String tier)
      throws IOException {
    Cli.tables(twoAges(in, m, depletion, 0), out, "projection.years=" + years);
    assertThat(ProjectionFolders.summary(out, 2031))
        .containsEntry("Overfished", overfished)
        .containsEntry("Approaching overfished", approaching)
        .containsEntry("Tier", tier);
  }

  @Test
  void aLargeFirstCatchLeavesAHealthyStockApproachingOverfished() throws IOException {
    Cli run =
        Cli.run(
                twoAges(in, 0.02, 0.5, 0),
                out,
                "outputs=advice",
                "projection.catches=" + 0.6 * twoAgesB100(0.02))
            .succeeds();
    assertThat(run.out())
        .contains(
            "The stock is not overfished.", "The stock is approaching an overfished condition.");
    assertThat(run.err()).contains("above the mean OFL in 2030");
  }

  @Test
  void theTestsCountFromTheAssessmentYear() throws IOException {
    Cli.tables(twoAges(in, 0.2, 0.1, 0), out, "projection.assessmentYear=2032");
    assertThat(ProjectionFolders.summary(out, 2034)).containsEntry("Overfished", "no");
    assertThat(Double.parseDouble(ProjectionFolders.summary(out, 2033).get("ABC")))
        .isEqualTo(values(out).get("2 2033 ABC"));
  }

  @Test
  void withoutTheirAlternativesTheAnswersAreLeftOpen() throws IOException {
    Folders.replace(twoAges(in, 0.2, 0.5, 0), "spm.dat", "7 1 2 3 4 5 6 7", "2 5 1");
    assertThat(Cli.run(in, out, "outputs=advice,report").succeeds().err())
        .contains("needs alternative 2", "needs alternative 6", "needs alternative 7");
    assertThat(ProjectionFolders.summary(out, 2031))
        .containsEntry("ABC", "")
        .containsEntry("Overfished", "undetermined");
  }
}
