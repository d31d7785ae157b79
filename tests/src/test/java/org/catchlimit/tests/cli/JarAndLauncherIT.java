package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class JarAndLauncherIT {
  @TempDir Path scratch;

  @Test
  void theJarWorksAloneAnywhere() throws Exception {
    Files.copy(Program.JAR, scratch.resolve("catchlimit.jar"));
    Program.finish(
            Program.command(scratch, Program.JAVA, "-jar", "catchlimit.jar", "init", "squid"))
        .succeeds();
    Cli run =
        Program.finish(
                Program.command(
                    scratch, Program.JAVA, "-Xmx512m", "-jar", "catchlimit.jar", "run", "squid"))
            .succeeds();
    assertThat(run.out()).contains("46,669 t");
    assertThat(run.err()).isEmpty();
    assertThat(scratch.resolve("results/squid/manifest.json")).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherWorksThroughLinksFromAnyFolder() throws Exception {
    Files.createSymbolicLink(scratch.resolve("first"), checkout(true).resolve("catchlimit"));
    Path link =
        Files.createSymbolicLink(
            Files.createDirectory(scratch.resolve("bin")).resolve("second"), Path.of("../first"));
    Folders.small(scratch.resolve("squid"));
    ProcessBuilder command =
        Program.command(
            scratch,
            "sh",
            "-c",
            "n=$(printf 'calm\\303\\241r x'); mv squid \"$n\" && \"$0\" run \"$n\" --set outputs=advice && rm -r \"$n\" results",
            link);
    command.environment().put("LC_ALL", "C");
    Cli run = Program.finish(command).succeeds();
    assertThat(run.out()).startsWith("calmár x: ");
    assertThat(run.err()).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherSaysWhatIsMissing() throws Exception {
    Path bin = Files.createDirectory(scratch.resolve("bin"));
    for (String tool : List.of("bash", "dirname", "find", "sed")) {
      Files.createSymbolicLink(bin.resolve(tool), Program.find(tool).orElseThrow());
    }
    ProcessBuilder command =
        Program.command(scratch, checkout(false).resolve("catchlimit"), "--version");
    command.environment().put("PATH", bin.toString());
    command.environment().remove("JAVA_HOME");
    assertThat(Program.finish(command))
        .matches(run -> run.status() == 1 && run.err().startsWith("catchlimit needs Java 17"));
    Files.createSymbolicLink(bin.resolve("java"), Path.of(Program.JAVA));
    assertThat(Program.finish(command))
        .matches(run -> run.status() == 1 && run.err().startsWith("catchlimit needs Maven"));
  }

  /** A checkout with the real launcher and jar, whose source is older or newer than the jar. */
  private Path checkout(boolean built) throws IOException {
    Path root = scratch.resolve("check out");
    Folders.small(root.resolve("data/illex-2023"));
    for (String file :
        List.of(
            "pom.xml",
            "functions/cli/pom.xml",
            "functions/cli/src/main/Main.java",
            "statemachine/x.json",
            "infrastructure/template.yaml")) {
      Folders.write(root, file, "");
    }
    Files.copy(
        Cli.ROOT.resolve("catchlimit"),
        root.resolve("catchlimit"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Path jar =
        Files.copy(
            Program.JAR,
            Files.createDirectories(root.resolve("functions/cli/target"))
                .resolve("catchlimit.jar"));
    if (!built) {
      Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    }
    return root;
  }
}
