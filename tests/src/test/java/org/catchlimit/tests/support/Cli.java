package org.catchlimit.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this JVM. */
public record Cli(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("catchlimit.root"));

  public static Cli call(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        org.catchlimit.cli.Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  public static Cli check(Path input, String... settings) {
    List<Object> args = new ArrayList<>(List.of("check", input));
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    return call(args.toArray());
  }

  /** The risks and the advice of an escapement run, which differ if any input is misread. */
  public static String advice(Path input, Path scratch) throws IOException {
    Path out = Files.createTempDirectory(scratch, "out");
    run(input, out, "outputs=advice").succeeds();
    return Files.readString(out.resolve("quota_advice.csv"))
        + Files.readString(out.resolve("risk_by_quota.csv"));
  }

  public static Cli run(Path folder, Path out, String... settings) {
    List<Object> args = new ArrayList<>(List.of("run", folder, "--out", out));
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    return call(args.toArray());
  }

  /**
   * Runs for the tables alone, unless the settings say otherwise, and returns the results folder.
   */
  public static Path tables(Path folder, Path out, String... settings) {
    run(
            folder,
            out,
            Stream.concat(Stream.of("outputs=tables"), Stream.of(settings)).toArray(String[]::new))
        .succeeds();
    return out;
  }

  public Cli succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** The run went on, and one of its warnings has all these words. */
  public Cli warns(String... words) {
    succeeds();
    assertThat(warnings()).anySatisfy(warning -> assertThat(warning).contains(words));
    return this;
  }

  public Cli isQuiet() {
    assertThat(succeeds().err).isEmpty();
    return this;
  }

  public List<String> warnings() {
    return err.lines().filter(line -> line.startsWith("Warning: ")).toList();
  }

  public void isRefused(String... words) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
  }
}
