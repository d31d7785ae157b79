package org.catchlimit.escapement.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit quota out of all proportion to the catches is warned of. The slips are made up. */
class LimitAlarmTest {
  private static final Given ONE_YEAR =
      Given.example("illex-2023").set("outputs=advice", "years=2016");

  private static String warnings(Finished run) {
    return String.join("\n", run.manifest().warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3711000|far above any observed catch or listed quota (the largest is 60,000 t)",
        "3.711|far below any observed catch or listed quota (the smallest is 7,004 t)"
      })
  void aSurveyInAnotherUnitRaisesIt(String survey, String words) {
    assertThat(warnings(ONE_YEAR.replace("catch_survey_data.csv", "3711", survey).run()))
        .contains(words, "Check the units of the surveys");
  }

  @Test
  void aPolicyThatAcceptsNoRiskDoesNot() {
    Finished run = ONE_YEAR.set("stockStatus=0.05, 1", "parameters.M.min=0.00001").run();
    assertThat(warnings(run)).doesNotContain("far below");
    assertThat(run.rows("quota_advice.csv"))
        .filteredOn(row -> row.key("criterion", "threshold", "p_star").equals("f_over_m 0.666 0"))
        .isNotEmpty()
        .allMatch(row -> row.number("limit_quota") < 7004 / 100.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"illex-2022", "illex-2023", "illex-assumptions", "illex-survey-error"})
  void noExampleDoes(String example) {
    assertThat(warnings(Given.example(example).set("outputs=advice").run()))
        .doesNotContain("limit quota");
  }
}
