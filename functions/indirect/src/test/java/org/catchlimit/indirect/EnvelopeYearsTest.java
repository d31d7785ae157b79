package org.catchlimit.indirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.catchlimit.testkit.Compared;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Means that stand side by side are over the same years, and an assumption is not a finding. */
class EnvelopeYearsTest {

  private static final Finished ILLEX = Given.example("illex-indirect").run();

  private static Finished madeUp(String rows) {
    return Given.NOTHING
        .file("catch_survey_data.csv", "Year,Catch.t,I.f.t\n" + rows)
        .set("analysis=indirect", "outputs=tables,report")
        .run();
  }

  @ParameterizedTest
  @CsvSource({
    "b0_mt envelope-survey,survey_low,survey_high",
    "b0_mt envelope-catch,catch_low,catch_high",
    "b0_mt envelope,lower,upper",
    "f envelope,f_upper,f_lower"
  })
  void everyMeanIsOverTheYearsWithASurvey(String bound, String low, String high) {
    List<CsvRow> years =
        ILLEX.rows("envelope.csv").stream()
            .filter(row -> !row.text("year").equals("2017"))
            .toList();
    for (Map.Entry<String, String> end : Map.of("low", low, "high", high).entrySet()) {
      assertThat(
              CsvRow.index(ILLEX.rows("bounds.csv"), end.getKey(), "quantity", "method").get(bound))
          .isCloseTo(
              years.stream().mapToDouble(row -> row.number(end.getValue())).average().orElseThrow(),
              withinPercentage(1e-9));
    }
  }

  @Test
  void withoutAnySurveyThereIsNoEnvelope() {
    Finished out = madeUp("2001,1000,NA\n2002,2000,NA\n");
    assertThat(out.rows("bounds.csv").stream().map(row -> row.text("method")))
        .containsExactly("envelope-catch", "assumed");
    assertThat(out.text("report.html")).contains("These data give no envelope");
  }

  @Test
  void aYearWithoutASurveyIsMarkedAsAssumed() {
    Finished compared = Compared.of("one", ILLEX).and("other", ILLEX).run();
    for (List<CsvRow> years :
        List.of(ILLEX.rows("envelope.csv"), compared.rows("comparison_envelope.csv"))) {
      assertThat(years)
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(row.key("rests_on", "in_means"))
                      .isEqualTo(
                          row.text("year").equals("2017")
                              ? "assumed F alone FALSE"
                              : "survey and catch TRUE"));
    }
    assertThat(compared.summary())
        .contains("no fall survey in 2017", "not an estimate", "22 years (1997-2016, 2018, 2019)");
    assertThat(compared.text("report.html")).doesNotContain("498,928");
  }

  @Test
  void runsOverDifferentYearsAreAlsoComparedOverTheSharedOnes() {
    Finished out =
        Compared.of("a", madeUp("2001,1000,100\n2002,2000,300\n"))
            .and("b", madeUp("2001,1000,100\n2002,2000,300\n2003,9000,900\n"))
            .run();
    assertThat(out.summary()).contains("over different years");
    Map<String, Double> changes =
        CsvRow.index(
            out.rows("comparison.csv"), "high_change_percent", "scenario", "quantity", "method");
    assertThat(changes.get("b b0_mt envelope")).isGreaterThan(100);
    assertThat(changes.get("b b0_mt envelope-shared")).isZero();
  }
}
