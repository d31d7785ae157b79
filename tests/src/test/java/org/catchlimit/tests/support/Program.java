package org.catchlimit.tests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The built jar, or the launcher, as a process of its own. */
public final class Program {
  public static final Path JAR = Cli.ROOT.resolve("functions/cli/target/catchlimit.jar");
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Program() {}

  public static ProcessBuilder command(Path folder, Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
        .directory(folder.toFile());
  }

  public static Cli finish(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("catchlimit", ".out");
    Path err = Files.createTempFile("catchlimit", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", command.command()).isTrue();
      return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Whether a tool is on the PATH. With CI=true a test never skips for want of one. */
  public static void assumeInstalled(String tool) {
    assumeTrue(
        isCi() || find(tool).isPresent(), tool + " is not installed, so this test is skipped");
  }

  public static Optional<Path> find(String tool) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst();
  }

  public static boolean isCi() {
    return "true".equals(System.getenv("CI"));
  }
}
