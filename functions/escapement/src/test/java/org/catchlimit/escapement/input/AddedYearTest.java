package org.catchlimit.escapement.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.catchlimit.testkit.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddedYearTest {
  private static final String CATCHES = "catch_survey_data.csv";
  private static final Given RUN =
      Given.example("illex-2022")
          .set(
              "outputs=advice",
              "parameters={q: {n: 4}, v: {n: 3}, M: {n: 3}, survey: {min: 0.1, max: 0.9, n: 3}}");
  private static final Given ADDED =
      RUN.set("addYear={year: 2022, catch: 6096, survey: 4805, cv: 33}");

  @Test
  void itCountsAsARowOfTheFileWouldWhateverYearsAreChosen() {
    Given inFile = RUN.file(CATCHES, RUN.files().get(CATCHES) + "2022,6096,NA,NA,4805,33\n");
    assertThat(ADDED.run().text("quota_advice.csv"))
        .isEqualTo(inFile.run().text("quota_advice.csv"))
        .isNotEqualTo(RUN.run().text("quota_advice.csv"));
    assertThat(ADDED.set("years=2010-2021").run().text("quota_advice.csv"))
        .isEqualTo(inFile.set("years=2010-2022").run().text("quota_advice.csv"));
    assertThat(ADDED.scenario().warnings()).isEmpty();
  }

  @Test
  void itMayFillAYearThatLacksItsSurveyButNotReplaceOne() {
    assertThat(RUN.set("addYear={year: 2017, catch: 23371, survey: 5000, cv: 20}").run().summary())
        .contains("from 24 years")
        .doesNotContain("2017");
    assertThatThrownBy(() -> RUN.set("addYear={year: 2021, catch: 1, survey: 1, cv: 1}").scenario())
        .hasMessageContaining(
            "2021 already has a catch and a fall survey, at catch_survey_data.csv line 26");
    assertThatThrownBy(() -> RUN.set("addYear={year: 2022, catch: 1}").scenario())
        .hasMessageContaining("Give addYear.survey and addYear.cv too");
  }

  @ParameterizedTest
  @CsvSource({
    "2022,6096000,4805,33,addYear.catch",
    "2022,6096,4.805,33,addYear.survey",
    "2022,6096,4805,0.33,addYear.cv",
    "2202,6096,4805,33,addYear.year"
  })
  void aSlipIsWarnedOf(int year, double caught, double survey, double cv, String key) {
    assertThat(
            RUN.set(
                    "addYear.year=" + year,
                    "addYear.catch=" + caught,
                    "addYear.survey=" + survey,
                    "addYear.cv=" + cv)
                .scenario()
                .warnings())
        .anyMatch(warning -> warning.startsWith("--set, setting " + key));
  }
}
