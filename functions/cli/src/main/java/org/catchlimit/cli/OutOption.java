package org.catchlimit.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's results go. */
final class OutOption {
  /**
   * A results folder.
   *
   * @param source what it was named after; "" if the user chose it
   */
  record Destination(Path folder, String source) {}

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go. Default: a folder in results/, named after the input.")
  private @Nullable Path out;

  /** The folder that was given, or else results/NAME. */
  Destination orNamed(String name, String source) {
    return out != null
        ? new Destination(out, "")
        : new Destination(Path.of("results", name), source);
  }
}
