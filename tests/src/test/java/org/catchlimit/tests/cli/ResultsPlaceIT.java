package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Results land where the user means, and never replace another stock's without a word. */
class ResultsPlaceIT {
  @TempDir Path scratch;

  private Cli run(Object... words) throws IOException, InterruptedException {
    List<Object> command =
        new ArrayList<>(
            List.of(Program.JAVA, "-jar", Program.JAR, "run", "--set", "outputs=advice"));
    command.addAll(List.of(words));
    ProcessBuilder process = Program.command(scratch, command.toArray());
    process.environment().put("HOME", scratch.resolve("home").toString());
    return Program.finish(process);
  }

  @Test
  void anotherWorkbookOfTheSameNameKeepsItsResults() throws Exception {
    Folders.copy(Folders.slip("default-out-overwrites"), scratch);
    run("north/inputs.xlsx").isQuiet();
    Map<String, String> north = Folders.hashes(scratch.resolve("results/inputs"), true);
    run("south/inputs.xlsx").warns("north/inputs.xlsx", "are kept in results/inputs/superseded/1");
    assertThat(Folders.hashes(scratch.resolve("results/inputs/superseded/1"), true))
        .isEqualTo(north);
  }

  @Test
  void aRerunOfEditedInputsReplacesItsOwnResults() throws Exception {
    Path in = Folders.copy(Folders.sound(), scratch.resolve("squid"));
    run("squid").isQuiet();
    Folders.replace(in, Folders.CATCH, "11300", "11400");
    run(in).isQuiet();
    assertThat(scratch.resolve("results/squid/superseded")).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTildeIsTheHomeFolder() throws Exception {
    Folders.copy(Folders.sound(), scratch.resolve("home/squid"));
    run("~/squid", "--out=~/res").isQuiet();
    assertThat(scratch.resolve("home/res/quota_advice.csv")).exists();
    run("~/squid", "--out=~nobody/res").isRefused("a folder named ~nobody");
    run("~/squid", "--out=").isRefused("it is empty");
    assertThat(scratch.toFile().list()).containsExactly("home");
  }

  @Test
  void aResultThatIsOpenInExcelIsNamed() throws Exception {
    Folders.write(scratch, "out/~$tables.xlsx", "lock");
    run(Folders.sound(), "--out=out", "--set", "outputs=workbook").warns("Close tables.xlsx");
  }

  @Test
  void readingAnXlsPrintsNothingOfItsLibrary() throws Exception {
    assertThat(run(Folders.slip("xls-or-ods-workbook/in/inputs.xls")).isQuiet().out())
        .startsWith("inputs: ")
        .contains("57,797 t");
  }

  @Test
  void everyCommandGivesTheVersion() {
    String version = Cli.call("--version").succeeds().out();
    assertThat(version).startsWith("catchlimit 0.");
    assertThat(Cli.call("run", "--version").out()).isEqualTo(version);
    assertThat(Cli.call("cloud", "fetch", "--version").out()).isEqualTo(version);
  }
}
