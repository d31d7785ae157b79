package org.catchlimit.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.store.MemoryStore;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips that leave every cell readable are named, and sound data raise no alarm. */
class OutOfLineTest {
  private static final int CATCH_COLUMN = 1;
  private static final int SPRING_COLUMN = 2;
  private static final int FALL_COLUMN = 4;

  @TempDir Path scratch;

  private Path copy(Path folder) throws IOException {
    return Folders.copy(folder, Files.createTempDirectory(scratch, "in"));
  }

  private static List<String[]> illexRows() throws IOException {
    return Files.readAllLines(Folders.ILLEX.resolve(Folders.CATCH)).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** The warnings of the catch file's own reader. */
  private static List<String> warningsOf(List<String[]> rows) throws IOException {
    var store = new MemoryStore();
    store.write(
        Folders.CATCH,
        rows.stream().map(row -> String.join(",", row)).collect(joining("\n")).getBytes(UTF_8));
    var problems = new Problems();
    CatchSurveyFile.read(
        new Tables(new InputFolder(store)),
        new Settings(List.of(CatchSurveyFile.CV_UNIT), List.of(), problems),
        false,
        problems);
    problems.throwIfAny();
    return problems.warnings();
  }

  private static String times(String cell, double factor) {
    return cell.equals("NA") ? cell : Decimals.plain(Double.parseDouble(cell) * factor);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "illex-2022",
        "illex-2023",
        "illex-assumptions",
        "illex-survey-error",
        "simulated-depletion",
        "simulated-vms",
        "projection-made-up",
        "projection-made-up-multi",
        "tac-bsai-1989-2004"
      })
  void theExamplesRaiseNoAlarm(String name) {
    Cli.check(Folders.data(name)).isQuiet();
  }

  @Test
  void noStretchOfIllexYearsRaisesAnAlarm() throws IOException {
    List<String[]> rows = illexRows();
    List<String> alarms = new ArrayList<>();
    for (int first = 1; first < rows.size(); first++) {
      for (int end = first + 2; end <= rows.size(); end++) {
        List<String[]> stretch = new ArrayList<>(rows.subList(0, 1));
        stretch.addAll(rows.subList(first, end));
        for (String warning : warningsOf(stretch)) {
          alarms.add(rows.get(first)[0] + "-" + rows.get(end - 1)[0] + ": " + warning);
        }
      }
    }
    assertThat(alarms).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1000, kilograms", "2204.6, pounds", "0.001, thousands of tonnes"})
  void anyOneIllexValueInAnotherUnitIsNamed(double factor, String cause) throws IOException {
    for (int column : List.of(CATCH_COLUMN, SPRING_COLUMN, FALL_COLUMN)) {
      for (int row = 1; row < illexRows().size(); row++) {
        List<String[]> rows = illexRows();
        if (!rows.get(row)[column].equals("NA")) {
          rows.get(row)[column] = times(rows.get(row)[column], factor);
          assertThat(warningsOf(rows))
              .as("%s of %s", rows.get(0)[column], rows.get(row)[0])
              .singleElement()
              .asString()
              .contains("line " + (row + 1) + ", column " + rows.get(0)[column], "median")
              .matches(".*(" + cause + "|its unit).*");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 10, 13})
  void aPeriodInAnotherUnitIsNamed(int years) throws IOException {
    List<String[]> rows = illexRows();
    for (String[] row : rows.subList(rows.size() - years, rows.size())) {
      row[FALL_COLUMN] = times(row[FALL_COLUMN], 1000);
    }
    assertThat(warningsOf(rows))
        .anyMatch(warning -> warning.contains("column I.f.t") && warning.contains("kilograms"));
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "1, 0.001", "2, 1000", "2, 0.001", "4, 1000", "4, 0.001"})
  void aWholeColumnInAnotherUnitIsNamed(int column, double factor) throws IOException {
    List<String[]> rows = illexRows();
    rows.stream().skip(1).forEach(row -> row[column] = times(row[column], factor));
    assertThat(warningsOf(rows))
        .anyMatch(
            warning -> warning.contains("here and throughout") && warning.contains("in tonnes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Year,Catch.t,I.f.t,cv.f.t,I.s.t,cv.s.t | columns may be exchanged",
        "Year,I.f.t,I.s.t,cv.s.t,Catch.t,cv.f.t | not exchanged",
        "Year,I.s.t,Catch.t,cv.s.t,I.f.t,cv.f.t | Give both in tonnes",
        "Year,Catch.t,I.s.t,cv.s.t,cv.f.t,I.f.t | changed places with its survey",
        "Year,Catch.t,cv.s.t,I.s.t,I.f.t,cv.f.t | changed places with its survey"
      })
  void exchangedColumnsAreNamed(String header, String words) throws IOException {
    Path in =
        Folders.replace(
            copy(Folders.ILLEX), Folders.CATCH, "Year,Catch.t,I.s.t,cv.s.t,I.f.t,cv.f.t", header);
    assertThat(Cli.check(in, "surveyError=lognormal").err()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "odd-new-year/survey-kg | line 8, column I.f.t | about 950 times the median",
        "odd-new-year/catch-kt | line 8, column Catch.t | about 1/920 of the median",
        "odd-new-year/swapped | line 8, column I.s.t | look exchanged",
        "survey-column-in-kg/in | column I.f.t | some 350 times the catch",
        "depletion-odd-period/in | line 3, column catch | about 1,500 times the median"
      })
  void aSlipIsNamedByCheckByRunAndAboveThePagesAnswer(String name, String place, String words)
      throws IOException {
    Cli.check(Folders.slip(name)).warns(place, words);
    Path out = scratch.resolve("out");
    Cli.run(Folders.slip(name), out, "outputs=report").warns(place, words);
    String page = Files.readString(out.resolve("report.html"));
    assertThat(page.substring(page.indexOf("<main>"), page.indexOf("<section")))
        .contains(place, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2022,11300,240,30,39000,20 | column I.f.t | Check its digits",
        "2022,3900,240,30,11300,20 | column Catch.t | look exchanged",
        "2022,11300,240,30,20,900 | column I.f.t | the median",
        "2092,11300,240,30,3900,20 | column Year | in the future",
        "1922,11300,240,30,3900,20 | column Year | 94 years from the others",
        "2022,11167,237,30,3950,20 | column Catch.t | the means of the other rows",
        "2022,67000,240,30,3900,20 | column Catch.t | the sum of the other rows"
      })
  void anOddLastRowGetsAWarning(String row, String column, String words) throws IOException {
    Path in =
        Folders.replace(copy(Folders.sound()), Folders.CATCH, "2022,11300,240,30,3900,20", row);
    Cli.check(in, "surveyError=lognormal").warns("line 8, " + column, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2203,11300,240,30,3900,20 | found 2203 among the years 2016-2021",
        "22,11300,240,30,3900,20 | found 22 among the years 2016-2021",
        "2022,67000,1420,30,23700,20 | this row is a total"
      })
  void anImpossibleLastRowIsRefused(String row, String words) throws IOException {
    Cli.check(
            Folders.replace(copy(Folders.sound()), Folders.CATCH, "2022,11300,240,30,3900,20", row))
        .isRefused("line 8", words);
  }

  @Test
  void yearsMayBeNumberedButNotCutToTwoDigits() throws IOException {
    String header = "Year,Catch.t,I.f.t,cv.f.t\n";
    Path in = copy(Folders.sound());
    Cli.check(Folders.write(in, Folders.CATCH, header + "1,9200,3400,21\n2,9900,4100,18\n"))
        .isQuiet();
    Cli.check(Folders.write(in, Folders.CATCH, header + "99,9200,3400,21\n1,9900,4100,18\n"))
        .warns("write all four digits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "illex-2023 | seasonWeeks=175 | in days",
        "illex-2023 | seasonWeeks=6 | in months",
        "illex-2023 | parameters.M={min: 0.04, max: 0.48} | per month",
        "illex-2023 | parameters.M={min: 0.0014, max: 0.0186} | per day",
        "illex-2023 | fOverMThresholds=66.6 | in percent",
        "illex-indirect | indirect.pope.m=0.01,0.13 | per week",
        "simulated-depletion | indirect.depletion.m=0.87 | per season or per year",
        "projection-made-up | projection.catches=12,12.5 | next to nothing",
        "projection-made-up | projection.catches=12000,12.5,12000 | about 1/960 of the median"
      })
  void aSettingInAnotherUnitGetsAWarning(String example, String setting, String words) {
    Cli.check(Folders.data(example), setting)
        .warns("--set, setting " + setting.substring(0, setting.indexOf('=')), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "projection-made-up | flatfish.dat | 62102 70630 | 62102 70630000 | line 39, value 2 | past recruitment",
        "projection-made-up | flatfish.dat | 0.7712 0.8645 | 771.2 0.8645 | line 26, value 9 | neighbouring age",
        "projection-made-up | flatfish.dat | 39150 14280 | 39150 14280000 | line 34, value 3 | neighbouring age",
        "projection-made-up | flatfish.dat | 0.17 | 0.014 | line 17 | per month",
        "projection-made-up | spm.dat | 2026 12500 | 2026 12.5 | spm.dat, Made_up_flatfish | the median",
        "projection-made-up | spm.dat | 2025 # | 2125 # | line 14 | in the future",
        "tac-bsai-1989-2004 | abc_tac.csv | 1989,Atka,0.021 | 1989,Atka,21 | line 8, column abc_million_t | ABC for Atka",
        "tac-bsai-1989-2004 | abc_tac.csv | 1989, | 1909, | line 2, column year | from the others",
        "simulated-vms | net_widths.csv | SIM-05,50 | SIM-05,164 | line 6, column width | net width",
        "simulated-vms | vms_pings.csv | 2002-06-01 | 2092-06-01 | vms_pings.csv | 2092 is in the future"
      })
  void everyAnalysisNamesASlip(
      String example, String file, String sound, String slip, String place, String words)
      throws IOException {
    Cli.check(Folders.replace(copy(Folders.data(example)), file, sound, slip)).warns(place, words);
  }

  @ParameterizedTest
  @CsvSource({
    "22, weight at spawning",
    "24, weight in the catch",
    "35, male numbers at age",
    "39, past recruitment"
  })
  void aProjectionsRowInAnotherUnitIsNamed(int line, String item) throws IOException {
    Path in = copy(ProjectionFolders.ONE_STOCK);
    List<String> lines = new ArrayList<>(Files.readAllLines(in.resolve("flatfish.dat")));
    lines.set(
        line - 1,
        Stream.of(lines.get(line - 1).split(" ", -1))
            .map(value -> times(value, 1000))
            .collect(joining(" ")));
    Files.write(in.resolve("flatfish.dat"), lines);
    Cli.check(in).warns("flatfish.dat line " + line, item, "here and throughout");
  }

  @Test
  void aDepletionYearInAnotherUnitIsNamed() throws IOException {
    String rows = "year,week,catch,effort\n";
    for (int year = 2001; year <= 2003; year++) {
      String zeros = year == 2003 ? "000" : "";
      rows +=
          String.format(
              Locale.ROOT, "%1$d,20,90%2$s,5\n%1$d,21,72%2$s,5\n%1$d,22,61%2$s,5\n", year, zeros);
    }
    Cli.check(Folders.write(scratch, "depletion.csv", rows))
        .warns("line 8", "catch rate of this year", "1,000 times");
  }

  @Test
  void checkShowsTheWarningsOfEveryScenario() {
    Cli.check(Folders.sound(), "sweep.seasonWeeks=25,175")
        .warns("longer than a year", "(scenario seasonWeeks=175)");
  }

  @Test
  void aRefusalComesWithTheWarningThatExplainsIt() throws IOException {
    Cli.check(Folders.replace(copy(Folders.sound()), Folders.CATCH, "11300", "11300000000"))
        .isRefused(
            "every realization is excluded",
            "Warning: catch_survey_data.csv line 8, column Catch.t");
  }
}
