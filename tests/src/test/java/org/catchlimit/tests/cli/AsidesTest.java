package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes, totals and units among a table's rows are left out, and data never is. */
class AsidesTest {
  @TempDir Path scratch;

  private Path withLine(String file, String line) throws IOException {
    Path in = Folders.copy(Folders.sound(), scratch.resolve("in"));
    return Folders.write(in, file, Files.readString(in.resolve(file)) + line + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "footnote, line 10, a note",
    "total, line 9, a total",
    "units, line 2, a row of units"
  })
  void anAsideIsLeftOutWithAWarning(String name, String line, String kind) throws IOException {
    Path in = Folders.slip("rows-under-table/" + name);
    Cli.check(in).warns(line, kind, "left out");
    assertThat(Cli.advice(in, scratch)).isEqualTo(Cli.advice(Folders.sound(), scratch));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "catch_survey_data.csv | Mean,11186,237,32,3943,20",
        "catch_survey_data.csv | Average 2016-2022,11186,237,32,3943,20",
        "catch_survey_data.csv | Grand total:,78300,,,,",
        "catch_survey_data.csv | Source: the survey branch, 2023",
        "catch_survey_data.csv | * provisional,,,,,",
        "catch_survey_data.csv | 2022 is provisional, and may change",
        "catch_survey_data.csv | Year,Catch.t,I.s.t,cv.s.t,I.f.t,cv.f.t",
        "inputtests.csv | Ranges are from the 2023 report",
        "AlternativeQuotas.csv | As the Council asked in 2023"
      })
  void otherAsidesChangeNothing(String file, String line) throws IOException {
    Path in = withLine(file, line);
    Cli.check(in).warns(file, "left out");
    assertThat(Cli.advice(in, scratch)).isEqualTo(Cli.advice(Folders.sound(), scratch));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "catch_survey_data.csv | 2023 (not final),9000,240,30,3900,20",
        "catch_survey_data.csv | 2023,mean,240,30,3900,20",
        "catch_survey_data.csv | ,78300,1660,,27600,",
        "catch_survey_data.csv | 2023 9000 240 30 3900 20",
        "inputtests.csv | survey error alpha level,0.1,0.9,25",
        "AlternativeQuotas.csv | about 45000 tonnes",
        "AlternativeQuotas.csv | 45 thousand tonnes"
      })
  void dataWithASlipIsRefusedAndNotLeftOut(String file, String line) throws IOException {
    Cli.check(withLine(file, line)).isRefused(file + " line");
  }

  @Test
  void aTotalWithoutALabelGetsACureThatFits() throws IOException {
    Cli.check(withLine(Folders.CATCH, ",78300,1660,,27600,"))
        .isRefused("a note or a total, remove it or start it with #");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kg", "000 t", "(kt)", "lbs", "1000 tonnes"})
  void aRowThatGivesAnotherUnitIsRefused(String unit) throws IOException {
    Path in =
        Folders.replace(
            Folders.copy(Folders.sound(), scratch),
            Folders.CATCH,
            "\n2016",
            "\n,(mt),tonnes,%," + unit + ",%\n2016");
    Cli check = Cli.check(in);
    check.isRefused("line 2, column I.f.t", unit, "expected tonnes");
    assertThat(check.err()).doesNotContain("column Catch.t", "column I.s.t");
  }

  @Test
  void aGroupCalledTotalIsNoGroup() throws IOException {
    Path in =
        Folders.replace(
            Folders.copy(ProjectionFolders.TAC_HISTORY, scratch),
            "abc_tac.csv",
            "1990,Pollock",
            "1989,Total,2.573,100\n1990,Pollock");
    assertThat(Cli.check(in).warns("line 9", "a total").out())
        .isEqualTo(Cli.check(ProjectionFolders.TAC_HISTORY).out());
  }
}
