package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user gave is used, or they are told that it was not. */
class PassedOverTest {
  @TempDir Path scratch;
  private Path in;

  @BeforeEach
  void makeInputs() throws IOException {
    in = Folders.copy(Folders.sound(), scratch.resolve("in"));
  }

  private Cli checkWith(String yaml) throws IOException {
    return Cli.check(Folders.write(in, "catchlimit.yaml", yaml));
  }

  @Test
  void settingsInOrBesideAWorkbookAreUsedOrNamed() {
    assertThat(Cli.check(Folders.slip("settings-ignored/beside")).isQuiet().out())
        .contains("12 weeks");
    Cli.check(Folders.slip("settings-ignored/beside/inputs.xlsx"))
        .warns("catchlimit.yaml", "is not read", "give the folder");
    Cli.check(Folders.slip("settings-ignored/sheet"))
        .warns("sheet Settings: this is not read", "catchlimit_settings");
    Cli.check(Folders.slip("settings-ignored/default-column"))
        .warns("row 2, column Default", "type it under Value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "illex-2023",
        "illex-assumptions",
        "simulated-depletion",
        "simulated-vms",
        "tac-bsai-1989-2004"
      })
  void theDefaultsOfAnExampleWorkbookRaiseNoAlarm(String example) {
    Cli.call("init", scratch.resolve("book"), "--workbook", "--example", example).succeeds();
    Cli.check(scratch.resolve("book")).isQuiet();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "catchlimit.txt",
        "catchlimit.json",
        "catchlimt.yaml",
        "catchlimit (1).yaml",
        "catch_limit.yml",
        "catchlimit.yaml.rtf",
        "settings.csv",
        "settings.txt",
        "config.yaml",
        "catch_survey_data (1).csv",
        "catch_survey_data_2023.csv",
        "AlternativeQuotas.ods",
        "inputtests copy.csv"
      })
  void aFileUnderANearNameIsNamedAndIsNotListedAsRead(String file) throws IOException {
    Folders.write(in, file, "seasonWeeks: 12\n");
    Cli check = checkWith("stock: Squid\n").warns(file + ": this is not read");
    assertThat(check.out()).doesNotContain(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"notes.txt", "catch_limits.csv", "_quarto.yml", "catchlimit.jar", "landings.csv"})
  void otherFilesAreLeftInPeace(String file) throws IOException {
    Folders.write(in, file, "a,b\n");
    checkWith("stock: Squid\n").isQuiet();
  }

  @Test
  void optionalTablesAndColumnsUnderANearNameAreNamed() throws IOException {
    Folders.replace(
        Folders.write(in, "depletions.csv", "week,catch,effort\n"), Folders.CATCH, "I.s.t", "I.s");
    Cli.check(in, "analysis=indirect")
        .warns("depletions.csv: this is not read", "name it depletion.csv")
        .warns("\"I.s\" is not read", "I.s.t");
    Files.delete(in.resolve(Folders.CATCH));
    Cli.check(in, "analysis=indirect", "indirect.vms.meanF=1")
        .warns("AlternativeQuotas.csv: this is not read, because");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "illex-2023 | correlation.q-v=0.5 | parameters.q.n=1 | q has a single level",
        "illex-2023 | vmsFRange=0.1,0.2 | outputs=tables | no figures",
        "illex-assumptions | seasonWeeks=20 | outputs=tables | a scenario or the sweep",
        "illex-indirect | indirect.vms.pingHours=2 | outputs=tables | no vms_pings.csv",
        "illex-indirect | indirect.depletion.m=0.1 | outputs=tables | no depletion.csv",
        "simulated-depletion | indirect.envelope.m=1,2 | outputs=tables | no catch_survey_data.csv",
        "simulated-depletion | indirect.pope.threshold=0.5 | outputs=tables | no year has a catch",
        "simulated-vms | indirect.vms.epoch=1960-01-01 | outputs=tables | no time is a bare number",
        "projection-made-up | projection.lognormal=mean | outputs=tables | has no curve",
        "projection-made-up | projection.fixed=author | projection.catches=12000 | after the first year",
        "projection-made-up | decimalMark=comma | outputs=tables | decimal points"
      })
  void aSettingWithoutEffectSaysWhy(String example, String setting, String other, String because) {
    Cli.check(Folders.data(example), setting, other)
        .warns(
            "setting " + setting.substring(0, setting.indexOf('=')), "it has no effect", because);
  }

  @Test
  void aMeanFNeedsNoPings() throws IOException {
    Path alone =
        Folders.write(
            scratch.resolve("alone"),
            "catchlimit.yaml",
            "analysis: indirect\nindirect.vms.meanF: 1.2765\n");
    Path out = scratch.resolve("out");
    Cli.run(alone, out).isQuiet();
    Map<String, Double> f =
        CsvRow.index(out.resolve("vms_effective_f.csv"), "effective_f", "year", "theta", "phi");
    assertThat(f).hasSize(120);
    assertThat(f.get("all 0.2 0.1")).isCloseTo(1.2765 * 0.2 / (0.2 + 0.8 * 0.1), within(1e-12));

    Cli.tables(
        in, out, "analysis=indirect", "indirect.vms.meanF=1.2765", "indirect.envelope.f=vms");
    Map<String, Double> highs =
        CsvRow.index(out.resolve("bounds.csv"), "high", "quantity", "method");
    assertThat(highs.get("f assumed"))
        .isEqualTo(highs.get("f vms"))
        .isCloseTo(f.get("all 0.2 0.1"), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stockStatus: 0,5",
        "stockStatus: 1,05",
        "stockStatus: 0,5, 1,5",
        "stockStatus: [0,5, 1,5]",
        "stockStatus: 0,5; 1,5",
        "seasonWeeks: 22,5",
        "decimalMark: comma\nfOverMThresholds: 1,5",
        "sweep: \n  correlation.q-v: 0,5",
        "scenarios:\n- name: a\n  set:\n    stockStatus: 0,5"
      })
  void aDecimalCommaIsRefused(String yaml) throws IOException {
    checkWith(yaml).isRefused("catchlimit.yaml line", "Write decimals with a point");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fOverMThresholds: 1,5", "stockStatus: [0,5]", "sweep:\n  seasonWeeks: 22,25"})
  void aCommaInDoubtGetsAWarning(String yaml) throws IOException {
    checkWith(yaml).warns("is read as the values");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stockStatus: 0.5,1",
        "stockStatus: 1, 2",
        "stockStatus: [1,2]",
        "fOverMThresholds: 1,2,3",
        "years: 2016,2018",
        "decimalMark: comma\nyears: 2016,2018"
      })
  void aPlainListIsLeftInPeace(String yaml) throws IOException {
    checkWith(yaml).isQuiet();
  }

  @Test
  void aListOnTheCommandLineStaysAList() throws IOException {
    Path out = scratch.resolve("out");
    Cli.run(in, out, "fOverMThresholds=1,2", "outputs=advice").isQuiet();
    assertThat(Folders.manifest(out).settings()).containsEntry("fOverMThresholds", List.of(1, 2));
    Cli.check(in, "stockStatus=0,5").warns("read as the values 0 and 5");
  }

  @Test
  void aThousandsMarkInAListOfCatchesIsRefused() throws IOException {
    Path stock = Folders.copy(ProjectionFolders.ONE_STOCK, scratch.resolve("stock"));
    Cli.check(Folders.write(stock, "catchlimit.yaml", "projection.catches: [12,000, 12,500]\n"))
        .isRefused("thousands without a mark");
  }

  @Test
  void anEmptySettingsFileIsNamed() throws IOException {
    checkWith("").warns("catchlimit.yaml: it is empty");
  }

  @Test
  void aGroupIsOneHoweverItsAccentsAreStored() throws IOException {
    Path tac = Folders.copy(ProjectionFolders.TAC_HISTORY, scratch.resolve("tac"));
    Folders.replace(tac, "abc_tac.csv", "Atka", "Atk\u00e1");
    Cli.check(Folders.replace(tac, "abc_tac.csv", "1990,Atk\u00e1", "1990,Atka\u0301")).isQuiet();
    Path file = tac.resolve("abc_tac.csv");
    Files.write(
        file,
        Files.readString(file)
            .replace("Atka\u0301", "Atk\u00e1")
            .getBytes(StandardCharsets.ISO_8859_1));
    Cli.check(tac).warns("abc_tac.csv", "not in UTF-8");
  }

  @Test
  void aNameInAnUnknownCodePageIsQuestioned() throws IOException {
    Cli.check(Folders.slip("legacy-code-page/in")).warns("catchlimit.yaml", "not in UTF-8");
    checkWith("stock: Кальмар\n").isQuiet();
  }
}
