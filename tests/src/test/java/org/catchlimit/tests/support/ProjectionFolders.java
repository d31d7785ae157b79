package org.catchlimit.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.testkit.CsvRow;

/** Inputs and results for the tests of the projection. */
public final class ProjectionFolders {
  public static final Path ONE_STOCK = Folders.data("projection-made-up");
  public static final Path THREE_STOCKS = Folders.data("projection-made-up-multi");
  public static final Path TAC_HISTORY = Folders.data("tac-bsai-1989-2004");

  private ProjectionFolders() {}

  /** A real case. These belong to their authors and lie outside the repository. */
  public static Path real(String name) {
    Path folder = Cli.ROOT.resolve("../shared/reference/projection").resolve(name).normalize();
    if (!Files.isDirectory(folder)) {
      System.err.println("Skipping a real projection case: there is no " + folder);
    }
    assumeTrue(Files.isDirectory(folder), "there is no " + folder);
    return folder;
  }

  /**
   * A stock simple enough for pencil and paper. Class 1 is neither mature nor fished, class 2 is
   * both, every fish weighs 1, spawning starts the year, and 100 recruits came in each past year.
   * So SSB is half the adults, and φ(F) = ½·e^−M / (1 − e^−(M + F)).
   */
  public static Path twoAges(Path folder, double m, double ssbOverB100, int seaLionFlag)
      throws IOException {
    Folders.write(
        folder,
        "spm.dat",
        "run 3 7 1 2 3 4 5 6 7\n1\n1 1 0 0\n0 14 1 2030\n0 1 0 1e9 simple.dat 1 1 0.6 1 1\n");
    return Folders.write(
        folder,
        "simple.dat",
        "simple "
            + seaLionFlag
            + " 0 1 1 0.05 1 0.4 0.35 1 2 1\n"
            + m
            + " "
            + m
            + "\n0 1\n1 1\n1 1\n0 1\n100 "
            + 2 * ssbOverB100 * twoAgesB100(m)
            + "\n3\n100 100 100\n");
  }

  public static double twoAgesB100(double m) {
    return 50 * Math.exp(-m) / (1 - Math.exp(-m));
  }

  public static double twoAgesF(double m, double spr) {
    return -Math.log(1 - (1 - Math.exp(-m)) / spr) - m;
  }

  /** The values of a one-stock projection.csv, by "B40" or "2 2031 ABC". */
  public static Map<String, Double> values(Path results) throws IOException {
    return CsvRow.read(results.resolve("projection.csv")).stream()
        .collect(
            Collectors.toMap(
                row -> row.key("alt", "year", "variable").strip(), row -> row.number("value")));
  }

  /** One year's column of a one-stock summary_table.csv. */
  public static Map<String, String> summary(Path results, int year) throws IOException {
    return CsvRow.read(results.resolve("summary_table.csv")).stream()
        .collect(
            Collectors.toMap(row -> row.text("quantity"), row -> row.text(String.valueOf(year))));
  }
}
