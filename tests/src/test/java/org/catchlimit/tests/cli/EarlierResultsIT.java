package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.catchlimit.tests.support.Waiting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that cannot finish leaves earlier results whole. */
@EnabledOnOs(OS.LINUX)
class EarlierResultsIT {
  @TempDir Path scratch;
  private Path out;
  private Map<String, String> before;

  @BeforeEach
  void runOnce() throws IOException {
    out = Cli.tables(Folders.small(scratch.resolve("in")), scratch.resolve("out"));
    before = Folders.hashes(out, true);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void killedHalfway(boolean forcibly) throws Exception {
    Process run =
        Program.command(
                scratch, Program.JAVA, "-jar", Program.JAR, "run", Folders.ILLEX, "--out", out)
            .start();
    Waiting.await(
        "the first new file",
        () ->
            Optional.of(out.resolve(".catchlimit-work/new/quota_advice.csv"))
                .filter(Files::exists));
    if (forcibly) {
      run.destroyForcibly();
    } else {
      run.destroy();
    }
    assertThat(run.waitFor()).isNotZero();
    assertThat(
            Folders.hashes(out, true).entrySet().stream()
                .filter(file -> !file.getKey().startsWith(".")))
        .containsExactlyElementsOf(before.entrySet());
    assertThat(Folders.hashes(Cli.tables(scratch.resolve("in"), out)).keySet())
        .isSubsetOf(before.keySet());
  }

  /** A limit on the size of files fails a write just as a full disk does. */
  @Test
  void aFullDisk() throws Exception {
    assertRefusesToWrite(
        Program.command(
            scratch,
            "bash",
            "-c",
            "ulimit -f 40 && exec \"$@\"",
            "-",
            Program.JAVA,
            "-jar",
            Program.JAR,
            "run",
            "in",
            "--out",
            out),
        "File too large");
  }

  @Test
  void aReadOnlyFolder() throws Exception {
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("r-xr-xr-x"));
    List<Object> words =
        new ArrayList<>(List.of(Program.JAVA, "-jar", Program.JAR, "run", "in", "--out", out));
    if (Files.isWritable(out)) {
      // Root may write anywhere, so this run goes without that right.
      Program.assumeInstalled("setpriv");
      words.addAll(
          0, List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
    }
    assertRefusesToWrite(Program.command(scratch, words.toArray()), "permission denied");
  }

  private void assertRefusesToWrite(ProcessBuilder command, String cause) throws Exception {
    command.environment().put("LC_ALL", "C.UTF-8");
    Cli run = Program.finish(command);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .hasLineCount(1)
        .contains("could not be written to " + out, cause, "Earlier results there are unchanged");
    assertThat(Folders.hashes(out, true)).isEqualTo(before);
  }
}
