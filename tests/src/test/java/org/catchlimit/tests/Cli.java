package org.catchlimit.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this JVM. */
record Cli(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("catchlimit.root"));

  static Cli call(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        org.catchlimit.cli.Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  static Cli run(Path folder, Path out, String... settings) {
    List<Object> args = new ArrayList<>(List.of("run", folder, "--out", out));
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    return call(args.toArray());
  }

  /**
   * Runs for the tables alone, unless the settings say otherwise, and returns the results folder.
   */
  static Path tables(Path folder, Path out, String... settings) {
    run(
            folder,
            out,
            Stream.concat(Stream.of("outputs=tables"), Stream.of(settings)).toArray(String[]::new))
        .succeeds();
    return out;
  }

  Cli succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void isRefused(String... words) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
  }
}
