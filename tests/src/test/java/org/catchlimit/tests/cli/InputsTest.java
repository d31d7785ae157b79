package org.catchlimit.tests.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.catchlimit.tests.support.Folders.CATCH;
import static org.catchlimit.tests.support.Folders.PARAMETERS;
import static org.catchlimit.tests.support.Folders.QUOTAS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.table.Xlsx;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as users save them give the clean result, or a message that names the cause. */
class InputsTest {
  private static final String HEADER = "Year,Catch.t,I.f.t,cv.f.t\n";
  private static final String RANGES =
      "Par.Name,Min,Max,N\nq,0.078,0.325,5\nv,0.37,0.73,4\nM,0.01,0.13,4\nI.f.alpha,0.1,0.9,3\n";

  @TempDir static Path shared;
  private static String clean;
  @TempDir Path scratch;
  private Path in;

  @BeforeAll
  static void runClean() throws IOException {
    clean = risks(Folders.small(shared.resolve("in")), shared.resolve("out"));
  }

  @BeforeEach
  void makeInputs() throws IOException {
    in = Folders.small(scratch.resolve("in"));
  }

  private static String risks(Path folder, Path out, String... settings) throws IOException {
    Cli.run(
            folder,
            out,
            Stream.concat(Stream.of("outputs=advice"), Stream.of(settings)).toArray(String[]::new))
        .succeeds();
    return Files.readString(out.resolve("risk_by_quota.csv"));
  }

  private String risks(String... settings) throws IOException {
    return risks(in, scratch.resolve("out"), settings);
  }

  static Stream<Arguments> readsTheSame() {
    return Stream.of(
        Arguments.of(CATCH, "\uFEFF" + HEADER + "2018,25524,7146,13\r\n2016,7004,3711,26"),
        Arguments.of(
            CATCH,
            "sep=;\nYEAR;catch t;i_f_t;CV.F.T;note\n2016,0;7 004;3711,0;26%;fine\n;;;;\n2018;2,5524E+04;7146;13 %;\n"),
        Arguments.of(
            CATCH,
            "Illex, all areas\n# tonnes\n\n"
                + HEADER
                + "2016,\"7,004\",3711,26\n2017,#N/A,-,.\n2018,\"25,524\",7.146E+03,13,,\n"),
        Arguments.of(
            CATCH,
            "\"\",\"Year\",\"Catch.t\",\"I.f.t\",\"cv.f.t\"\n\"1\",2016,7004,3711,26\n\"2\",2018,25524,7146,13\n\"3\",NA,NA,NA,NA\n"),
        Arguments.of(
            CATCH,
            "\"Year\" \"Catch.t\" \"I.f.t\" \"cv.f.t\"\n\"1\" 2016 7004 3711 26\n\"2\" 2018 25524 7146 13\n"),
        Arguments.of(
            CATCH, HEADER + "2016,7004,3711,26\n2017,23371,-999,-9999\n2018,25524,7146,13\n"),
        Arguments.of(
            PARAMETERS,
            "par name;MIN;max;n\nm;0,01;0,13;4,0\nQ;7,8%;0,325;5;from \"the\" report\nV;,37;0,73;4\ni_f_alpha;0,1;0,9;3\nF.range;0;5\n"),
        Arguments.of(PARAMETERS, RANGES),
        Arguments.of(QUOTAS, "60000\n24000\n40000\n24000\n"),
        Arguments.of(QUOTAS, "\"\",\"AltQuota\"\n\"1\",24000\n\"2\",4e+04\n\"3\",\"60,000\"\n"));
  }

  @ParameterizedTest
  @MethodSource
  void readsTheSame(String file, String text) throws IOException {
    Folders.write(in, file, text);
    assertThat(risks()).isEqualTo(clean);
  }

  static Stream<Arguments> isRefused() {
    return Stream.of(
        Arguments.of(
            CATCH,
            "Year,Landings,I.f.t\n2016,1,2\n",
            "line 1: there is no column Catch.t; found \"Year\", \"Landings\" and \"I.f.t\""),
        Arguments.of(
            CATCH, "Year,Catch.t,catch_t,I.f.t\n2016,1,2,3\n", "the column Catch.t is there twice"),
        Arguments.of(
            CATCH,
            HEADER + "2016,7004,3711,26\n2016,1,2,3\n",
            "line 3, column Year: found \"2016\"; expected each year once, and this one is also on line 2"),
        Arguments.of(CATCH, HEADER + "2016,7,004,3711,26\n", "line 2: found 5 cells"),
        Arguments.of(
            CATCH,
            HEADER + "2016,7004,3711,26\n2017,23,371,,\n2018,25524,7146,13\n",
            "line 3: found 5 cells"),
        Arguments.of(CATCH, HEADER + "2016,7004,26\n", "line 2: found 3 cells"),
        Arguments.of(
            CATCH,
            HEADER + "2016,-7004,3711,26\n",
            "column Catch.t: found \"-7004\"; expected an amount in tonnes, not negative"),
        Arguments.of(CATCH, HEADER + "2016.5,7004,3711,26\n", "expected a year"),
        Arguments.of(CATCH, HEADER + "2016,7004,0,26\n", "Write NA to skip the year"),
        Arguments.of(CATCH, HEADER + "2016,7004,3711,NA\n", "has a fall survey but no CV"),
        Arguments.of(
            CATCH,
            HEADER + "2016,7004,3711,79\n",
            "lowest survey level of 2016 is not above 0. Set surveyError: lognormal"),
        Arguments.of(
            CATCH, HEADER + "2016,7004,3711,0.26\n2018,25524,7146,0.13\n", "probably fractions"),
        Arguments.of(
            CATCH,
            HEADER + "2016,7004,3711,0.26\n2017,1,2,1.05\n2018,25524,7146,0.13\n",
            "probably fractions"),
        Arguments.of(CATCH, HEADER + "2016,NA,3711,26\n", "no usable year"),
        Arguments.of(
            CATCH, HEADER + "2016,7004000000,3711,26\n", "in 2016 every realization is excluded"),
        Arguments.of(
            CATCH,
            "Year;Catch.t;I.f.t;cv.f.t\n2016;7,004;3711;26\n",
            "this could be 7004 or 7.004"),
        Arguments.of(
            CATCH,
            "Year\tCatch.t\tI.f.t\tcv.f.t\n2016\t7.004\t3711\t26\n",
            "this could be 7.004 or 7004"),
        Arguments.of(
            CATCH,
            "2016,7004,3711,26\n" + HEADER + "2018,25524,7146,13\n",
            "line 1: this looks like data, but stands above the header"),
        Arguments.of(
            CATCH,
            "Year,Catch.t,I.f.t,cv.f.t,note\n2016,7004,3711,26,\"open\n2018,25524,7146,13,x\n",
            "line 2: a \" mark opens a cell that never closes"),
        Arguments.of(
            CATCH,
            HEADER
                + IntStream.range(0, 501).mapToObj(i -> (1500 + i) + ",1,2,3\n").collect(joining()),
            "limit of 500 rows"),
        Arguments.of(CATCH, "PK\u0003\u0004", "change its ending to .xlsx"),
        Arguments.of(CATCH, "", "it is empty"),
        Arguments.of(PARAMETERS, RANGES + "q,0.1,0.2,3\n", "each parameter once"),
        Arguments.of(
            PARAMETERS,
            RANGES.replace("I.f.alpha", "alpha"),
            "expected q, v, M, I.f.alpha or F.range"),
        Arguments.of(PARAMETERS, RANGES.replace("v,0.37,0.73,4\n", ""), "there is no row for v"),
        Arguments.of(
            PARAMETERS,
            RANGES.replace("0.078,0.325", "0.325,0.078"),
            "line 2: Min 0.325 of q is above its Max 0.078"),
        Arguments.of(
            PARAMETERS,
            RANGES.replace("0.078", "0"),
            "line 2, column Min: found \"0\"; expected a catchability q above 0"),
        Arguments.of(PARAMETERS, RANGES.replace("0.01", "0"), "a weekly M above 0"),
        Arguments.of(PARAMETERS, RANGES.replace("0.73", "1.01"), "at most 1"),
        Arguments.of(PARAMETERS, RANGES.replace("0.9", "1"), "above 0 and below 1"),
        Arguments.of(
            PARAMETERS, RANGES.replace("0.325,5", "0.325,2.5"), "a whole number of levels"),
        Arguments.of(
            PARAMETERS,
            RANGES.replace(",5\n", ",1000000\n").replace("0.73,4", "0.73,1000000"),
            "the limit is 10^12"),
        Arguments.of(QUOTAS, "AltQuota\n24,000\n", "line 2: found 2 cells"),
        Arguments.of(
            QUOTAS, "AltQuota\n24000\n#DIV/0!\n", "line 3, column AltQuota: found \"#DIV/0!\""),
        Arguments.of(
            QUOTAS,
            IntStream.range(0, 10_001).mapToObj(i -> i + "\n").collect(joining()),
            "limit of 10,000 rows"),
        Arguments.of(
            "alternative quotas.tsv",
            "AltQuota\n1\n",
            "AlternativeQuotas.csv and alternative quotas.tsv: each could be the table"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource
  void isRefused(String file, String text, String message) throws IOException {
    Cli.run(Folders.write(in, file, text), scratch.resolve("out")).isRefused(file, message);
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  static Stream<Arguments> warnsAndGoesOn() {
    return Stream.of(
        Arguments.of(
            CATCH,
            HEADER + "2016,7004,3711,26\n2017,-999,1,2\n",
            "line 3, column Catch.t: -999 is read as missing"),
        Arguments.of(CATCH, HEADER + "2016,7004,3711,26\n2017,7004,3711,26\n", "2017 repeats"),
        Arguments.of(
            CATCH, HEADER + "2016,700400,300,26\n", "of the realizations of 2016 are excluded"),
        Arguments.of(
            CATCH, HEADER + "2016,7004,3711,26\n#2017,1,2,3\n", "line 3: the line starts with #"),
        Arguments.of(PARAMETERS, RANGES.replace("0.13", "3.25"), "If it is per season"),
        Arguments.of(QUOTAS, "AltQuota\n24\n40\n", "Check the units"),
        Arguments.of(QUOTAS, "AltQuota\n24000\n24000\n", "is used once"),
        Arguments.of("settings.yml", "seasonWeeks: 20\n", "name it catchlimit.yaml"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource
  void warnsAndGoesOn(String file, String text, String message) throws IOException {
    assertThat(Cli.call("check", Folders.write(in, file, text)).succeeds().err())
        .contains("Warning: " + file, message);
    assertThat(Cli.run(in, scratch.resolve("out"), "outputs=advice").succeeds().err())
        .contains(message);
  }

  @Test
  void checkReportsAllProblemsAtOnce() throws IOException {
    Folders.write(
        Folders.replace(Folders.replace(in, CATCH, "7004", "x"), PARAMETERS, "0.73", "73"),
        "catchlimit.yaml",
        "spacing: even\nseasonWeek: 3\n");
    Files.delete(Folders.replace(in, CATCH, "7146", "0").resolve(QUOTAS));
    Cli check = Cli.call("check", in);
    check.isRefused(
        "catchlimit.yaml line 1",
        "catchlimit.yaml line 2",
        "inputtests.csv line 3",
        CATCH + " line 2",
        CATCH + " line 4",
        "AlternativeQuotas.csv: the file is missing",
        "The folder has");
    assertThat(check.err()).hasLineCount(6);
  }

  @Test
  void aSettingSettlesWhatIsAmbiguous() throws IOException {
    Folders.write(
        in, CATCH, "Year;Catch.t;I.f.t;cv.f.t\n2016;7.004;3.711;0,26\n2018;25.524;7.146;13%\n");
    assertThat(risks("decimalMark=comma", "cvUnit=fraction")).isEqualTo(clean);
  }

  @Test
  void otherNamesAndStrayFilesAreFine() throws IOException {
    Files.move(in.resolve(PARAMETERS), in.resolve("InputTest.csv.txt"));
    Folders.write(
        Folders.write(
            Folders.write(in, "~$inputtests.xlsx", "lock"),
            "._AlternativeQuotas.csv",
            "resource fork"),
        "pivot.xlsx",
        "not a workbook");
    assertThat(risks()).isEqualTo(clean);
  }

  @Test
  void noCatchAndNoQuotaMeanNoFishing() throws IOException {
    Folders.write(Folders.write(in, CATCH, HEADER + "2016,0,3711,26\n"), QUOTAS, "AltQuota\n0\n");
    Path out = Cli.tables(in, scratch.resolve("out"), "holdBiomass=initial");
    assertThat(
            CsvRow.read(Folders.startingWith(out, "RiskAnalysis_stats")).stream()
                .filter(row -> !row.text("vname").equals("B.0.catch")))
        .hasSize(5 * 101)
        .allMatch(row -> row.number("x") == (row.text("vname").startsWith("Escapement") ? 1 : 0));
  }

  @Test
  void excelCellsAreReadAsExcelShowsThem() throws IOException {
    sheet(
        sheet -> {
          sheet.value(2, 3, 0.13);
          sheet.style(2, 3).format("0%").set();
          sheet.style(1, 1).format("#,##0 \"days\"").set();
          sheet.value(1, 3, "26");
        });
    assertThat(risks()).isEqualTo(clean);
    sheet(
        sheet -> {
          sheet.style(1, 3).format("d-mmm").set();
          sheet.formula(2, 1, "B2*2");
        });
    Cli.call("check", in)
        .isRefused(
            "sheet Sheet1 row 2, column cv.f.t",
            "not a date",
            "row 3, column Catch.t",
            "formulas have values");
  }

  private void sheet(Consumer<Worksheet> change) throws IOException {
    Files.deleteIfExists(in.resolve(CATCH));
    new FolderStore(in)
        .write(
            "catch_survey_data.xlsx",
            out ->
                Xlsx.write(
                    out,
                    workbook -> {
                      workbook.newWorksheet("Notes").value(0, 0, "From the survey");
                      Worksheet sheet = workbook.newWorksheet("Sheet1");
                      for (int column = 0; column < 4; column++) {
                        sheet.value(0, column, HEADER.strip().split(",", -1)[column]);
                        sheet.value(1, column, List.of(2016, 7004, 3711, 26).get(column));
                        sheet.value(2, column, List.of(2018, 25524, 7146, 13).get(column));
                      }
                      change.accept(sheet);
                    }));
  }

  @Test
  void theExampleWorkbookRunsAsItIsInAFolderOrAlone() throws IOException {
    Path folder = scratch.resolve("book");
    Cli.call("init", folder, "--workbook").succeeds();
    assertThat(folder.toFile().list()).containsExactly("inputs.xlsx");
    String expected = risks(Folders.ILLEX, scratch.resolve("csv"));
    assertThat(risks(folder, scratch.resolve("folder"))).isEqualTo(expected);
    assertThat(risks(folder.resolve("inputs.xlsx"), scratch.resolve("alone"))).isEqualTo(expected);
    assertThat(Folders.manifest(scratch.resolve("alone")).settings())
        .isEqualTo(Folders.manifest(scratch.resolve("csv")).settings());
    Cli.call("check", Folders.write(folder, QUOTAS, "1\n"))
        .isRefused("AlternativeQuotas.csv and inputs.xlsx sheet AlternativeQuotas");
    Cli.call("init", scratch.resolve("batch"), "--workbook", "--example", "illex-assumptions")
        .succeeds();
    assertThat(Cli.call("check", scratch.resolve("batch")).succeeds().out())
        .contains("Scenarios: 10");
  }

  @Test
  void aZipIsAFolderUnlessItLeadsOutsideOrIsTooLarge() throws IOException {
    assertThat(
            risks(
                Files.write(scratch.resolve("a.zip"), Folders.zip(in, "squid/")),
                scratch.resolve("out")))
        .isEqualTo(clean);
    Cli.call("check", Files.write(scratch.resolve("b.zip"), Folders.zip(in, "../")))
        .isRefused("leads outside the archive");
    Files.write(in.resolve(QUOTAS), new byte[50_000_001]);
    Cli.call("check", in)
        .isRefused("AlternativeQuotas.csv: the file has 50,000,001 bytes, and the limit is 50 MB");
    Cli.call("check", Files.write(scratch.resolve("c.xlsx"), Folders.zip(in, "")))
        .isRefused("unpacked, it is over the limit of 50 MB");
  }

  @Test
  void tooManyRowsOfOutputAreRefused() throws IOException {
    Path illex =
        Folders.write(
            Folders.copy(Folders.ILLEX, scratch.resolve("illex")),
            QUOTAS,
            IntStream.range(0, 5000).mapToObj(i -> (20_000 + i) + "\n").collect(joining()));
    Cli.call("check", illex).isRefused("the limit is 20 million");
  }
}
