package org.catchlimit.escapement.output.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.escapement.Plain;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Distribution;
import org.catchlimit.escapement.model.Fishing;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Realization;
import org.catchlimit.escapement.model.Realizations;
import org.catchlimit.escapement.model.RiskOverYears;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.SurveyError;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * From input files and settings to the CSV files, against the plain model. The data are made up.
 */
class FilesAgreeWithModelTest {
  private static final Given GIVEN =
      Given.NOTHING
          .file(
              "catch_survey_data.csv",
              "Year,Catch.t,I.f.t,cv.f.t\n2001,14000,6200,17\n2002,9000,5100,30\n2003,21000,7400,12\n2005,4000,2900,45\n2006,12000,3300,20\n2007,7000,1500,26\n2008,25000,2100,13\n")
          .file(
              "inputtests.csv",
              "Par.Name,Min,Max,N\nq,0.1,0.3,5\nv,0.4,0.7,3\nM,0.02,0.12,4\nI.f.alpha,0.2,0.9,2\nF.range,0,0.9,NA\n")
          .file("AlternativeQuotas.csv", "AltQuota\n0\n30000\n")
          .set(
              "seasonWeeks=22",
              "spacing=midpoints",
              "surveyError=lognormal",
              "jointFOverM=0.8",
              "stockStatus=0.5",
              "parameters.q.distribution={type: beta, alpha: 2, beta: 3.5}",
              "parameters.M.distribution={type: triangular, mode: 0.05}");

  private static RiskOverYears model(Correlation correlation) {
    return Studies.model(
        new Assumptions(
                Parameter.of(0.1, 0.3, 5, new Distribution.Beta(2, 3.5), Spacing.MIDPOINTS),
                Parameter.uniform(0.4, 0.7, 3),
                Parameter.of(0.02, 0.12, 4, new Distribution.Triangular(0.05), Spacing.MIDPOINTS),
                Parameter.uniform(0.2, 0.9, 2),
                22,
                SurveyError.LOGNORMAL,
                correlation,
                Kept.under(0.9))
            .regridded(one -> one.spaced(Spacing.MIDPOINTS)),
        Studies.SEASONS);
  }

  private static Realizations year(RiskOverYears model, CsvRow row) {
    return model
        .years()
        .get(Studies.SEASONS.stream().map(Season::year).toList().indexOf((int) row.number("year")));
  }

  private static Question question(CsvRow row) {
    return new Question(
        hold(row),
        row.text("criterion").equals("escapement")
            ? Criterion.escapementBelow(row.number("threshold"))
            : Criterion.fOverMAbove(row.number("threshold")));
  }

  private static Hold hold(CsvRow row) {
    return row.text("hold_biomass").equals("final") ? Hold.FINAL : Hold.INITIAL;
  }

  /** NaN sets no condition. */
  private static boolean happens(Fishing fishing, double escapementBelow, double ratioAbove) {
    return !(fishing.escapement() >= escapementBelow) && !(fishing.fOverM() <= ratioAbove);
  }

  @ParameterizedTest
  @EnumSource(Hold.class)
  void theScriptsTwoFiles(Hold hold) {
    Finished run = GIVEN.set("holdBiomass=" + Setting.word(hold)).run();
    RiskOverYears model = model(Correlation.NONE);
    List<CsvRow> stats = run.rows("RiskAnalysis_stats_2001-2008.csv");
    assertThat(stats).hasSize(7 * (4 + 2 * 2) * 101);
    for (int i = 0; i < stats.size(); i += 37) {
      CsvRow row = stats.get(i);
      ToDoubleFunction<Realization> value =
          one -> {
            Fishing fishing = one.withQuota(row.number("catchlevel"), hold);
            return switch (row.text("vname")) {
              case "B.0.catch" -> one.startBiomass();
              case "F.e" -> fishing.f();
              case "FMratio", "FMratio.alt" -> fishing.fOverM();
              default -> fishing.escapement();
            };
          };
      assertThat(row.number("x"))
          .as("%s", row)
          .isCloseTo(
              Plain.percentile(
                  year(model, row), value, (int) Math.round(100 * row.number("percentile"))),
              withinPercentage(1e-6));
    }
    assertThat(run.rows("Escapement_FMratio_probabilities_2001-2008.csv"))
        .hasSize(7 * 3 * 15)
        .allSatisfy(
            row -> {
              double threshold = row.number("percentile");
              boolean ofRatio = row.text("vname").equals("FMratio");
              double ratio =
                  ofRatio ? threshold : row.text("vname").equals("Escapement.1") ? Double.NaN : 0.8;
              assertThat(row.number("h"))
                  .isCloseTo(
                      year(model, row)
                          .chance(
                              one ->
                                  happens(
                                      one.withQuota(row.number("catchlevel"), hold),
                                      ofRatio ? Double.NaN : threshold,
                                      ratio)),
                      within(1e-12));
            });
  }

  @Test
  void theAdviceAndItsSensitivityWithACorrelation() {
    Finished run = GIVEN.set("correlation={q-v: 0.3, q-M: -0.2, v-M: 0.1}").run();
    RiskOverYears model = model(new Correlation(0.3, -0.2, 0.1));
    assertThat(run.rows("risk_by_quota.csv"))
        .hasSize(2 * 2 * 35)
        .allSatisfy(
            row ->
                assertThat(row.number("probability"))
                    .isCloseTo(
                        model.years().stream()
                            .mapToDouble(
                                year ->
                                    year.chance(
                                        one ->
                                            happens(
                                                one.withQuota(row.number("quota"), hold(row)),
                                                row.number("escapement_below"),
                                                row.number("f_over_m_above"))))
                            .average()
                            .orElseThrow(),
                        within(1e-9)));
    assertThat(run.rows("quota_advice.csv"))
        .hasSize(20)
        .allSatisfy(
            row ->
                Plain.assertIsLimit(
                    row.number("limit_quota"), model, question(row), Studies.ONE_IN_FIVE));
    var lastFive = new RiskOverYears(model.years().subList(2, 7));
    assertThat(run.rows("sensitivity.csv"))
        .filteredOn(row -> row.key("factor", "value", "years").equals("last_years 5 5"))
        .hasSize(4)
        .allSatisfy(
            row -> {
              Plain.assertIsLimit(
                  row.number("limit_quota"), lastFive, question(row), Studies.ONE_IN_FIVE);
              Plain.assertIsLimit(
                  row.number("base_limit_quota"), model, question(row), Studies.ONE_IN_FIVE);
              assertThat(row.number("change_percent"))
                  .isCloseTo(
                      100 * (row.number("limit_quota") / row.number("base_limit_quota") - 1),
                      within(1e-9));
            });
  }
}
