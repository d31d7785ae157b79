package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a release stored opens in every later one. The files under stored/ are never rewritten. */
class StoredFormatsTest {
  private static final Path FORMAT_1 = Cli.ROOT.resolve("tests/src/test/resources/stored/format-1");

  @TempDir Path scratch;

  @Test
  void resultsOfFormat1CanBeComparedAndReplaced() throws IOException {
    Path old = Folders.copy(FORMAT_1.resolve("results"), scratch.resolve("old"));
    Path fresh =
        Cli.tables(
            Folders.ILLEX,
            scratch.resolve("new"),
            "years=2018",
            "escapementThresholds=0.5",
            "fOverMThresholds=0.666");
    Cli.call("compare", old, fresh, "--out", scratch.resolve("compared")).succeeds();
    assertThat(CsvRow.read(scratch.resolve("compared/comparison_by_quota.csv")))
        .hasSize(4 * 37)
        .allSatisfy(row -> assertThat(row.number("ratio")).isCloseTo(1, within(1e-9)));
    assertThat(Cli.run(Folders.ILLEX, old, "outputs=advice", "years=2019").succeeds().err())
        .isEmpty();
  }

  @Test
  void aPartialOfFormat1Opens() throws IOException {
    var partial =
        new PartialReader(Files.readAllBytes(FORMAT_1.resolve("partial.bin")), "run", "slice");
    assertThat(partial.counts()).containsExactly(3, 1L << 40);
    assertThat(partial.sketch().valuesAt(new long[] {0, 1, 2, 3}))
        .containsExactly(new double[] {0, 2, 300, 5000}, within(1.5));
    assertThat(partial.numbers()).containsExactly(0.25);
  }
}
