package org.catchlimit.tests.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The TAC fit against what its author's program printed. */
class TacRealCaseTest {
  @TempDir Path in;
  @TempDir Path out;

  @Test
  void reachesTheAuthorsObjectiveAndFittedTacs() throws IOException {
    Path real = ProjectionFolders.real("bsai-tac-history");
    Files.copy(real.resolve("fit_input.csv"), in.resolve("abc_tac.csv"));
    Cli.tables(in, out);
    Map<String, Double> found =
        new HashMap<>(CsvRow.index(out.resolve("tac_objective.csv"), "value", "variable"));
    found.putAll(CsvRow.index(out.resolve("tac_fit.csv"), "fitted_tac", "group", "year"));
    assertThat(CsvRow.read(real.resolve("expected.csv")))
        .hasSize(33)
        .allSatisfy(
            row ->
                assertThat(
                        found.get(
                            row.text("year").isEmpty()
                                ? row.text("variable")
                                : row.key("stock", "year")))
                    .isCloseTo(row.number("value"), withinPercentage(0.01)));
  }
}
