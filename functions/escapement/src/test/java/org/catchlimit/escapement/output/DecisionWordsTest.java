package org.catchlimit.escapement.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.output.words.LimitWording;
import org.catchlimit.escapement.result.Details;
import org.catchlimit.escapement.result.Evidence;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the committee is told, on a coarse grid of illex-2023. */
class DecisionWordsTest {
  private static final Given ILLEX =
      Given.example("illex-2023")
          .set(
              "parameters={q: {n: 6}, v: {n: 5}, M: {n: 5}, survey: {n: 3}}",
              "quotas=20000-60000 by 20000");

  private static double limit(Finished run, String key) {
    return CsvRow.index(
            run.rows("quota_advice.csv"),
            "limit_quota",
            "hold_biomass",
            "criterion",
            "threshold",
            "p_star")
        .get(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "46699|about 46,600 t",
        "999.99|about 999 t",
        "0.3|about 0.3 t",
        "0|0 t",
        "89999|about 89,900 t",
        "90001|more than 60,000 t, the largest quota examined",
        "Infinity|more than 60,000 t, the largest quota examined"
      })
  void aLimitHasThreeDigitsRoundedDown(double limit, String words) {
    assertThat(LimitWording.about(limit, new Evidence(60_000, 30_000))).isEqualTo(words);
  }

  @Test
  void aLimitAmongTheListedQuotasIsNeverBeyondTheEvidence() {
    assertThat(LimitWording.about(150_000, new Evidence(200_000, 30_000)))
        .isEqualTo("about 150,000 t");
  }

  @ParameterizedTest
  @CsvSource({"0.158,15.8%", "0.2,20.0%", "0.20004,20.004%", "0.2006,20.1%"})
  void aRiskJustOverPStarShowsThatItIs(double risk, String words) {
    assertThat(Labels.risk(risk, Studies.ONE_IN_FIVE)).isEqualTo(words);
  }

  @Test
  void theVerdictTurnsAtTheLimit() {
    long limit = (long) limit(ILLEX.run(), "final escapement 0.5 0.2");
    assertThat(ILLEX.set("currentQuota=" + limit).run().summary())
        .contains("is within the limit on escapement");
    assertThat(ILLEX.set("currentQuota=" + (limit + 1)).run().summary())
        .contains("is over the limit on escapement", "and on F/M");
  }

  @Test
  void withTheStartHeldThatWayComesFirst() {
    Finished run = ILLEX.set("holdBiomass=initial").run();
    assertThat(run.summary())
        .containsSubsequence(
            "The limit is about " + LimitWording.rounded(limit(run, "initial escapement 0.5 0.2")),
            "is over the limit on escapement",
            "same stock at its end, as in the published tables",
            LimitWording.rounded(limit(run, "final escapement 0.5 0.2")),
            "within it");
  }

  @Test
  void noSentenceGivesALimitBeyondTheEvidence() {
    Finished run = ILLEX.set("stockStatus=1.5", "outputs=tables,report").run();
    assertThat(run.summary())
        .contains(
            "The limit is more than 60,000 t, the largest quota examined. Even that quota has",
            Decimals.grouped(limit(run, "final escapement 0.5 0.49")) + " t*",
            "* Beyond the evidence");
    List<Double> stated =
        Pattern.compile("about (?:<\\w+>)?([\\d,]+)\\st")
            .matcher(run.text("report.html").replace("Mean: about", ""))
            .results()
            .map(found -> Double.valueOf(found.group(1).replace(",", "")))
            .toList();
    assertThat(stated).isNotEmpty().allMatch(tonnes -> tonnes <= 3 * 31_421);
  }

  @Test
  void pStarReplacesTheStockStatus() {
    Finished run = ILLEX.set("pStar=0.2, 0.35", "outputs=tables,report").run();
    assertThat(limit(run, "final escapement 0.5 0.2"))
        .isEqualTo(limit(ILLEX.run(), "final escapement 0.5 0.2"));
    for (String file : List.of("quota_advice.csv", "joint_advice.csv", "firmness.csv")) {
      assertThat(run.rows(file).stream().map(row -> row.key("b_over_bmsy", "p_star")).distinct())
          .containsExactly(" 0.2", " 0.35");
    }
    assertThat(run.summary()).doesNotContain("Bmsy", "Council");
    assertThat(run.text("report.html")).doesNotContain("NaN", "Bmsy NA", "stockStatus");
    assertThat(ILLEX.set("pStar=0.8", "stockStatus=1").run().manifest().warnings())
        .anyMatch(warning -> warning.contains("more likely fail than not"))
        .anyMatch(warning -> warning.contains("stockStatus: it has no effect"));
  }

  @Test
  void quotasReplaceTheirFile() {
    Finished run =
        ILLEX
            .without("AlternativeQuotas.csv")
            .set("quotas=500, 0.1-0.35 by 0.1, 24000 to 26000 by 1000")
            .run();
    assertThat(run.rows("risk_by_quota.csv").stream().map(row -> row.text("quota")).distinct())
        .containsExactly("0.1", "0.2", "0.3", "500", "24000", "25000", "26000");
    assertThat(
            Given.example("illex-2022")
                .file("catchlimit.yaml", "quotas: 24000-60000 by 1000")
                .scenario()
                .warnings())
        .singleElement()
        .asString()
        .contains("it replaces AlternativeQuotas.csv");
    assertThat(ILLEX.set("currentQuota=40").scenario().warnings())
        .singleElement()
        .asString()
        .contains("currentQuota", "Check the units");
  }

  @Test
  void theRunSaysWhatAKeptRangeLeftOut() {
    Finished run = ILLEX.set("keep.startBiomass=0,1000000").run();
    double share =
        run.manifest().details(Details.class).years().stream()
            .mapToDouble(Details.Year::excludedShare)
            .average()
            .orElseThrow();
    assertThat(run.summary())
        .contains(
            "Keeping only a starting biomass of 0 to 1,000,000 t leaves out "
                + Math.round(100 * share)
                + "% of the realizations");
    assertThat(run.manifest().warnings()).isEmpty();
  }

  @Test
  void fourYearsAreTooFewToResample() {
    Finished four = ILLEX.set("years=1997-2000").run();
    assertThat(four.summary()).contains("resampling needs five usable years, and this run has 4");
    assertThat(four.rows("firmness.csv")).isEmpty();
    assertThat(four.text("current_quota.csv"))
        .contains("survey_trigger")
        .doesNotContain("resamples_within_policy", "last_5");
    assertThat(ILLEX.set("years=1997-2001").run().rows("firmness.csv")).hasSize(4 * 3 * (5 + 1));
  }

  @Test
  void eachFileIsWrittenOnlyWhenItIsAskedFor() {
    Finished plain = ILLEX.set("diagnostics=false").run();
    assertThat(plain.manifest().outputs())
        .containsKey("joint_advice.csv")
        .doesNotContainKey("firmness.csv");
    assertThat(plain.text("current_quota.csv"))
        .contains("survey_trigger")
        .doesNotContain("resamples_within_policy");
    assertThat(ILLEX.without("catchlimit.yaml").run().manifest().outputs())
        .doesNotContainKey("current_quota.csv");
    Finished advice = ILLEX.set("outputs=advice").run();
    assertThat(advice.manifest().outputs())
        .containsOnlyKeys("quota_advice.csv", "risk_by_quota.csv");
    assertThat(advice.summary()).contains("The current quota of 40,000 t is");
  }

  /** Made-up surveys that rise steadily, and that alternate. */
  @ParameterizedTest
  @CsvSource({"1.1,1,too narrow", "1,-1,too wide"})
  void strongAutocorrelationIsWarnedOf(double growth, double swing, String words) {
    String rows =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    (2000 + i)
                        + ","
                        + (9000 + 10 * i)
                        + ","
                        + Math.round(
                            2000 * Math.pow(growth, i) * Math.pow(1.5, Math.pow(swing, i)) + i)
                        + ",20\n")
            .collect(Collectors.joining());
    assertThat(
            ILLEX
                .file("catch_survey_data.csv", "Year,Catch.t,I.f.t,cv.f.t\n" + rows)
                .run()
                .manifest()
                .warnings())
        .singleElement()
        .asString()
        .contains("autocorrelation", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pStar=20|setting pStar: found \"20\"; expected an acceptable risk from 0 to under 1, such as 0.2 for 20%",
        "pStar=1|under 1",
        "currentQuota=-1|a quota in tonnes",
        "currentQuota=40,000|thousands without a mark",
        "quotas=24000-60000|such as 24000-60000 by 1000",
        "quotas=60000-24000 by 1000|from the lower quota to the higher",
        "quotas=0-60000 by 0|a step above 0",
        "quotas=0-60000 by 1|at most 10,000",
        "keep.f=0.5|two numbers, the lower first",
        "keep.f=0.5, 0.5|no room between them",
        "keep.startBiomass=0, 1000|setting keep.startBiomass: no realization is kept in 1997-2016, 2018, 2019, 2021, 2022. In 1997, the starting biomass runs from 27,498 to",
        "keep.f=0.5, 3|Widen the range, or leave such years out"
      })
  void aBadValueIsRefusedWithItsCure(String setting, String words) {
    assertThatThrownBy(() -> ILLEX.set(setting).scenario())
        .isInstanceOf(InvalidInput.class)
        .hasMessageContaining(words);
  }
}
