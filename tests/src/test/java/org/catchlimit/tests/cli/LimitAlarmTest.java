package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit quota out of all proportion to the catches is warned of. The slips are made up. */
class LimitAlarmTest {
  @TempDir Path scratch;

  private String warnings(Path in, String... settings) {
    return Cli.run(in, scratch.resolve("out"), settings).succeeds().err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3711000|far above any observed catch or listed quota (the largest is 60,000 t)",
        "3.711|far below any observed catch or listed quota (the smallest is 7,004 t)"
      })
  void aSurveyInAnotherUnitRaisesIt(String survey, String words) throws IOException {
    Path in = Folders.replace(Folders.small(scratch.resolve("in")), Folders.CATCH, "3711", survey);
    assertThat(warnings(in, "outputs=advice", "years=2016"))
        .contains(words, "Check the units of the surveys");
  }

  @Test
  void aPolicyThatAcceptsNoRiskDoesNot() throws IOException {
    Path in = Folders.small(scratch.resolve("in"));
    assertThat(warnings(in, "outputs=advice", "stockStatus=0.05,1", "parameters.M.min=0.00001"))
        .doesNotContain("far below");
    assertThat(CsvRow.read(scratch.resolve("out/quota_advice.csv")))
        .filteredOn(row -> row.key("criterion", "threshold", "p_star").equals("f_over_m 0.666 0"))
        .isNotEmpty()
        .allMatch(row -> row.number("limit_quota") < 7004 / 100.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"illex-2022", "illex-2023", "illex-assumptions", "illex-survey-error"})
  void noExampleDoes(String example) {
    assertThat(warnings(Folders.data(example), "outputs=advice")).doesNotContain("limit quota");
  }
}
