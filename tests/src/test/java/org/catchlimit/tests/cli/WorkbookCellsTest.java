package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that other programs wrote: see make.py beside them. */
class WorkbookCellsTest {
  @TempDir Path scratch;

  private static Path book(String name) {
    return Cli.ROOT.resolve("tests/src/test/resources/workbooks").resolve(name);
  }

  private void givesTheSoundAdvice(Path input) throws IOException {
    assertThat(Cli.advice(input, scratch)).isEqualTo(Cli.advice(Folders.sound(), scratch));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "libreoffice-calculated.xlsx",
        "libreoffice-calculated.xls",
        "openxlsx-values.xlsx",
        "xlwt-values.xls"
      })
  void valuesAndCalculatedFormulasAreReadWithoutAWord(String name) throws IOException {
    Cli.check(book(name)).isQuiet();
    givesTheSoundAdvice(book(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "openpyxl-formulas.xlsx",
        "openpyxl-formulas-unmarked.xlsx",
        "openxlsx-formulas.xlsx",
        "xlsxwriter-formulas.xlsx",
        "xlsxwriter-array-formula.xlsx",
        "xlwt-formulas.xls",
        "libreoffice-kept-zeros.xlsx",
        "libreoffice-kept-zeros.xls"
      })
  void uncalculatedFormulasAreRefused(String name) {
    Cli.run(book(name), scratch.resolve("out"))
        .isRefused(
            name + " sheet catch_survey_data row 2, column Catch.t",
            "has not been calculated",
            "Open the workbook in Excel and save it");
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  @Test
  void everyUncalculatedCellIsNamed() {
    Cli.check(Folders.slip("uncalculated-formula/empty"))
        .isRefused("row 8, column I.f.t", "AlternativeQuotas row 3, column AltQuota");
    Cli.check(Folders.slip("uncalculated-formula/zero"))
        .isRefused("row 2, column Catch.t", "row 8, column Catch.t");
  }

  @Test
  void resultsThatTheWriterSuppliedAreUsedWithAWarning() throws IOException {
    Cli.check(book("xlsxwriter-given-values.xlsx"))
        .warns("row 2, column Catch.t", "may be out of date");
    givesTheSoundAdvice(book("xlsxwriter-given-values.xlsx"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"libreoffice-date.xlsx", "libreoffice-date.xls"})
  void aFormulaThatGivesADateIsNoNumber(String name) {
    Cli.check(book(name)).isRefused("row 8, column Catch.t", "2022-06-01", "not a date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "openpyxl-hidden.xlsx",
        "openxlsx-hidden.xlsx",
        "libreoffice-hidden.xlsx",
        "libreoffice-hidden.xls"
      })
  void whatIsHiddenIsReadAndNamed(String name) throws IOException {
    Cli.check(book(name))
        .warns("sheet catch_survey_data", "rows 4 and 5 are hidden")
        .warns("sheet catch_survey_data", "column I.f.t is hidden")
        .warns("sheet inputtests", "the sheet is hidden");
    givesTheSoundAdvice(book(name));
  }

  @Test
  void oneHiddenRowIsNamed() {
    Cli.check(Folders.slip("hidden-row/in")).warns("row 9 is hidden, and was read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"libreoffice-merged.xlsx", "libreoffice-merged.xls"})
  void aMergedCellIsNamed(String name) {
    Cli.check(book(name)).warns("row 8, column I.s.t", "merged", "read as empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dates.xlsx", "dates.xls", "numbers.xlsx", "numbers.xls"})
  void timesInAWorkbookFrom1904KeepTheirYear(String ending) throws IOException {
    Path out = Cli.tables(book("libreoffice-1904-" + ending), scratch.resolve("out"));
    assertThat(CsvRow.index(out.resolve("vms_summary.csv"), "towing_pings", "year"))
        .isEqualTo(Map.of("2021", 4.0, "all", 4.0));
  }

  @Test
  void anXlsRunsInItsFolderButYieldsToNewerCopies() throws IOException {
    Path in = Folders.copy(Folders.slip("xls-or-ods-workbook/in"), scratch.resolve("in"));
    givesTheSoundAdvice(in);
    Folders.replace(Folders.copy(Folders.sound(), in), Folders.QUOTAS, "40000", "41000");
    Cli.check(in)
        .warns("inputs.xls sheet AlternativeQuotas: this is not read; AlternativeQuotas.csv is");
    assertThat(Cli.advice(in, scratch)).contains("41000");
  }

  @Test
  void anOdsGetsTheCureAloneOrInAFolder() throws IOException {
    Path ods = Files.copy(book("libreoffice.ods"), scratch.resolve("inputs.ods"));
    for (Path input : List.of(ods, scratch)) {
      Cli.check(input)
          .isRefused("inputs.ods: this format cannot be read. Save it as .xlsx or as CSV.");
    }
  }

  @Test
  void aWorkbookIsReadByWhatItIsAndNotByItsEnding() throws IOException {
    givesTheSoundAdvice(Files.copy(book("xlwt-values.xls"), scratch.resolve("a.xlsx")));
    givesTheSoundAdvice(Files.copy(book("openxlsx-values.xlsx"), scratch.resolve("b.xls")));
    Cli.check(Files.writeString(scratch.resolve("c.xls"), "<html><table></table></html>"))
        .isRefused("c.xls", "Save it again");
  }
}
