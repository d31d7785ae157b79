package org.catchlimit.indirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.testkit.Compared;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.catchlimit.testkit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From catch_survey_data.csv to the tables of mass balance, envelope and escapement. */
class CatchAndSurveyTest {

  private static final Given ILLEX = Given.example("illex-indirect");
  private static final Finished ORIGINAL = ILLEX.run();

  private static Given surveys(String rows) {
    return Given.NOTHING
        .file("catch_survey_data.csv", "Year,Catch.t,I.s.t,I.f.t\n" + rows)
        .set("analysis=indirect");
  }

  @Test
  void massBalanceIsAsPublished() {
    var ours =
        CsvRow.index(ORIGINAL.rows("mass_balance.csv"), "mean_production_mt", "f_over_m", "qv");
    List<CsvRow> published = Published.rows("mass-balance.csv");
    assertThat(published).hasSize(168).hasSameSizeAs(ours.keySet());
    for (CsvRow row : published) {
      assertThat(ours.get(Published.key(row, "f_over_m", "qv")))
          .as("%s", row)
          .isCloseTo(row.number("mean_production_mt"), withinPercentage(0.1));
    }
  }

  @Test
  void escapementIsAsPublished() {
    var ours =
        CsvRow.index(
            ORIGINAL.rows("pope_escapement.csv"), "value", "catch", "statistic", "m_season", "qv");
    List<CsvRow> published = Published.rows("pope-escapement.csv");
    assertThat(published).hasSize(504);
    for (CsvRow row : published) {
      assertThat(
              ours.get(row.key("catch", "statistic") + " " + Published.key(row, "m_season", "qv")))
          .as("%s", row)
          .isCloseTo(row.number("published"), withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"survey_low", "survey_high", "catch_low", "catch_high", "lower", "upper"})
  void envelopeIsAsPublishedButForTheMissingSurvey(String column) {
    var ours = CsvRow.index(ORIGINAL.rows("envelope.csv"), column, "year");
    var published = new HashMap<>(CsvRow.index(Published.rows("envelope.csv"), column, "year"));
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
  void eachImpliedFTakesTheCatchFromItsBound() {
    var catches =
        CsvRow.index(CsvRow.parse(ILLEX.files().get("catch_survey_data.csv")), "Catch.t", "Year");
    for (CsvRow row : ORIGINAL.rows("envelope.csv")) {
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
  void aQuotaTakesThePlaceOfEveryYearsCatch() {
    var ours =
        CsvRow.index(
            ORIGINAL.rows("pope_escapement_by_year.csv"),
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
  void crossedBoundsAreFlaggedAndOddYearsKeepWhatTheyCan() {
    Given in = surveys("2001,100,5,90000\n2002,0,5,50\n2003,NA,5,50\n2004,1000,NA,100\n");
    Finished out = in.set("outputs=report,tables").run();
    assertThat(out.rows("envelope.csv").stream().map(row -> row.key("year", "crossed")))
        .containsExactly("2001 TRUE", "2002 FALSE", "2004 FALSE");
    assertThat(out.summary()).contains("passes its upper in 2001");
    assertThat(String.join("\n", out.manifest().warnings()))
        .contains("2003 has no catch", "2004 has no spring survey", "2002 has a catch of 0");
    assertThat(out.text("report.html"))
        .contains("Mean over 1 year (2004)", "these do not cross")
        .doesNotContain("NaN");
  }

  @Test
  void allProblemsAreReportedAtOnce() {
    Given in =
        surveys("2001,100,5,0\n2002,-1,5,50\n").file("depletion.csv", "week,catch,effort\n1,x,2\n");
    assertThat(
            Refusal.of(
                in.set(
                    "indirect.envelope.qv=0.3,0.02",
                    "indirect.envelope.f=vms",
                    "indirect.vms.gamma=1")))
        .contains(
            "line 2, column I.f.t",
            "line 3, column Catch.t",
            "depletion.csv line 2",
            "the lower first",
            "no VMS records",
            "indirect.vms.gamma");
  }

  @Test
  void adviceIsTheFewTablesThatHoldTheAnswer() {
    Finished out = surveys("2001,100,5,50\n").set("outputs=advice").run();
    assertThat(out.manifest().outputs()).containsOnlyKeys("bounds.csv", "envelope.csv");
  }

  @Test
  void runsWithDifferentMethodsCanBeCompared() {
    Finished out =
        Compared.of("illex", ORIGINAL).and("fleet", Given.example("simulated-vms").run()).run();
    assertThat(out.rows("comparison.csv").stream().map(row -> row.text("method")))
        .contains("envelope", "vms");
    assertThat(out.text("report.html")).contains("Vessel monitoring", "vms_pings.csv");
  }
}
