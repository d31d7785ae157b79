package org.catchlimit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Store;

/** Times whole commands from a cold JVM, in a scratch folder, and prints figures beside goals. */
final class Bench implements AutoCloseable {
  private final Path root;
  private final Path scratch = Files.createTempDirectory("catchlimit-benchmark");

  Bench(Path root) throws IOException {
    this.root = root;
  }

  Path data(String example) {
    return root.resolve("data").resolve(example);
  }

  Path scratch() {
    return scratch;
  }

  /** A copy of an example, to change. */
  Path copy(String example) throws IOException {
    Path copy = Files.createTempDirectory(scratch, example);
    for (Store.Entry file : new FolderStore(data(example)).list("")) {
      Files.copy(data(example).resolve(file.name()), copy.resolve(file.name()));
    }
    return copy;
  }

  /** The median seconds of "catchlimit run" under a heap limit. */
  double run(int repeats, String heap, Path folder, String... settings)
      throws IOException, InterruptedException {
    return time(repeats, heap, 0, folder, settings);
  }

  /** The same, for a run that should end with this exit status. */
  double time(int repeats, String heap, int status, Path folder, String... settings)
      throws IOException, InterruptedException {
    Path out = scratch.resolve("out");
    Path log = scratch.resolve("log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-jar",
                root.resolve("functions/cli/target/catchlimit.jar").toString(),
                "run",
                folder.toString(),
                "--out",
                out.toString()));
    for (String setting : settings) {
      command.addAll(List.of("--set", setting));
    }
    double[] seconds = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      int ended =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .waitFor();
      seconds[i] = secondsSince(start);
      if (ended != status) {
        throw new IllegalStateException(
            command + " ended with " + ended + ":\n" + Files.readString(log));
      }
      delete(out);
    }
    return median(seconds);
  }

  static double secondsSince(long nanos) {
    return (double) (System.nanoTime() - nanos) / 1e9;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static void print(String what, double figure, String unit, String goal) {
    System.out.printf(
        Locale.ROOT,
        "  %-66s %8.2f %-2s %s%n",
        what,
        figure,
        unit,
        goal.isEmpty() ? "" : "(goal: " + goal + ")");
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
