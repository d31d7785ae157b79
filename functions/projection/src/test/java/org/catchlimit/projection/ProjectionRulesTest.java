package org.catchlimit.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.catchlimit.testkit.Finished;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The control rule and the status tests, on a stock with two ages that has closed forms. */
class ProjectionRulesTest {

  @Test
  void referencePointsAreThoseOfTheClosedForm() {
    Map<String, Double> found = ProjectionTables.values(TwoAges.given(0.2, 1, 0).run());
    assertThat(found.get("B100")).isCloseTo(TwoAges.b100(0.2), within(1e-9));
    assertThat(found.get("F40")).isCloseTo(TwoAges.fAtSpr(0.2, 0.4), within(1e-11));
    assertThat(found.get("F35")).isCloseTo(TwoAges.fAtSpr(0.2, 0.35), within(1e-11));
    assertThat(found.get("4 2035 F")).isCloseTo(TwoAges.fAtSpr(0.2, 0.6), within(1e-11));
    assertThat(found.get("5 2043 SSB")).isCloseTo(TwoAges.b100(0.2), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.199, 1, true", "0.201, 1, false", "0.199, 0, false"})
  void theSeaLionCutoffStopsTheAbcButNotTheOfl(double depletion, int flag, boolean closed) {
    Map<String, Double> found = ProjectionTables.values(TwoAges.given(0.2, depletion, flag).run());
    double slope = (depletion / 0.4 - 0.05) / 0.95;
    assertThat(List.of(found.get("1 2030 F"), found.get("2 2030 F"), found.get("7 2030 F")))
        .allSatisfy(
            f ->
                assertThat(f)
                    .isCloseTo(closed ? 0 : slope * TwoAges.fAtSpr(0.2, 0.4), within(1e-10)));
    double f = slope * TwoAges.fAtSpr(0.2, 0.35);
    assertThat(found.get("6 2030 Catch"))
        .isEqualTo(found.get("1 2030 OFL"))
        .isCloseTo(
            2 * depletion * TwoAges.b100(0.2) * f / (f + 0.2) * (1 - Math.exp(-f - 0.2)),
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
      double m, double depletion, int years, String overfished, String approaching, String tier) {
    Finished out = TwoAges.given(m, depletion, 0).set("projection.years=" + years).run();
    assertThat(ProjectionTables.twoYears(out, 2031))
        .containsEntry("Overfished", overfished)
        .containsEntry("Approaching overfished", approaching)
        .containsEntry("Tier", tier);
  }

  @Test
  void aLargeFirstCatchLeavesAHealthyStockApproachingOverfished() {
    Finished out =
        TwoAges.given(0.02, 0.5, 0)
            .set("outputs=advice", "projection.catches=" + 0.6 * TwoAges.b100(0.02))
            .run();
    assertThat(out.summary())
        .contains(
            "The stock is not overfished.", "The stock is approaching an overfished condition.");
    assertThat(String.join("\n", out.manifest().warnings())).contains("above the mean OFL in 2030");
  }

  @Test
  void theTestsCountFromTheAssessmentYear() {
    Finished out = TwoAges.given(0.2, 0.1, 0).set("projection.assessmentYear=2032").run();
    assertThat(ProjectionTables.twoYears(out, 2034)).containsEntry("Overfished", "no");
    assertThat(Double.parseDouble(ProjectionTables.twoYears(out, 2033).get("ABC")))
        .isEqualTo(ProjectionTables.values(out).get("2 2033 ABC"));
  }

  @Test
  void withoutTheirAlternativesTheAnswersAreLeftOpen() {
    Finished out =
        TwoAges.given(0.2, 0.5, 0)
            .replace("spm.dat", "7 1 2 3 4 5 6 7", "2 5 1")
            .set("outputs=advice,report")
            .run();
    assertThat(String.join("\n", out.manifest().warnings()))
        .contains("needs alternative 2", "needs alternative 6", "needs alternative 7");
    assertThat(ProjectionTables.twoYears(out, 2031))
        .containsEntry("ABC", "")
        .containsEntry("Overfished", "undetermined");
  }
}
