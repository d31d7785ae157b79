package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.catchlimit.tests.support.ProjectionFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fit of TAC given ABC. */
class TacFitTest {
  private static final String TABLE = "abc_tac.csv";

  @TempDir Path in;
  @TempDir Path out;

  @Test
  void reachesTheAuthorsObjectiveAndFittedTacs() throws IOException {
    Path real = ProjectionFolders.real("bsai-tac-history");
    Files.copy(real.resolve("fit_input.csv"), in.resolve(TABLE));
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

  @Test
  void theRoundedTableFitsNearlyAsWellAndItsTacparGivesTheFittedShares() throws IOException {
    Cli.run(ProjectionFolders.TAC_HISTORY, out, "outputs=tables,report").succeeds();
    assertThat(CsvRow.index(out.resolve("tac_objective.csv"), "value", "variable").get("objective"))
        .isCloseTo(56.0, within(0.05));
    double[] file =
        Arrays.stream(Files.readString(out.resolve("tacpar.dat")).strip().split("\\s+", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(file).hasSize(2 + 7 + 49).startsWith(7, 6);
    List<CsvRow> year = CsvRow.read(out.resolve("tac_fit.csv")).subList(0, 7);
    double[] weights =
        IntStream.range(0, 7)
            .mapToDouble(
                j -> {
                  double x = year.get(j).number("abc_million_t") / file[2 + j];
                  return x * Math.exp(file[9 + 7 * (int) (6 * x) + j]);
                })
            .toArray();
    for (int j = 0; j < 7; j++) {
      assertThat(year.get(j).number("fitted_share"))
          .isCloseTo(weights[j] / Arrays.stream(weights).sum(), within(1e-12));
    }
  }

  /** With two groups, one's gain is the other's loss; ABCs this large leave no penalty. */
  @Test
  void sharesInProportionToTheAbcsAreFittedExactly() throws IOException {
    Cli.tables(
        Folders.write(
            in,
            TABLE,
            "year;group;abc_million_t;tac_share\n2001;a;3;0,5\n2001;b;3;0,5\n2002;b;2;0,25\n2002;a;6;0,75\n2003;a;4;0,4\n2003;b;6;0,6\n"),
        out);
    assertThat(CsvRow.index(out.resolve("tac_objective.csv"), "value", "variable").get("objective"))
        .isCloseTo(0, within(1e-9));
    assertThat(
            CsvRow.index(out.resolve("tac_correlations.csv"), "fitted", "group", "other_group")
                .get("a b"))
        .isCloseTo(-1, within(1e-9));
  }

  @Test
  void aGroupThatNeverGetsATacEndsOnTheBound() throws IOException {
    Cli run =
        Cli.run(
                Folders.write(
                    in, TABLE, "year,group,abc_million_t,tac_percent\n2001,a,3,100\n2001,b,1,0\n"),
                out,
                "outputs=tables,report")
            .succeeds();
    assertThat(run.err()).contains("on their bound");
    assertThat(CsvRow.index(out.resolve("tac_fit.csv"), "fitted_share", "group").get("b"))
        .isCloseTo(1 / (1 + Math.exp(16)), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1989,Pcod,0.371 | 1989,Cod,0.371 | year 1989: there is no row for \"Pcod\"",
        "1989,Pcod | 1989,Pollock | is also on line 2",
        "1989,Pcod,0.371 | 1989,Pcod,371000 | line 3, column abc_million_t",
        "0.371,11.6 | 0.371,11.6% | some TACs have a % sign"
      })
  void aBadTableIsRefused(String old, String text, String message) throws IOException {
    Cli.run(Folders.replace(Folders.copy(ProjectionFolders.TAC_HISTORY, in), TABLE, old, text), out)
        .isRefused(message);
  }

  @Test
  void aSweepShowsThatSmoothingCostsFit() throws IOException {
    Folders.write(
        Folders.copy(ProjectionFolders.TAC_HISTORY, in),
        "catchlimit.yaml",
        "sweep: {tac.nodePenalty: [0, 0.1, 100]}\n");
    assertThat(
            CsvRow.read(Cli.tables(in, out).resolve("comparison.csv")).stream()
                .map(row -> row.number("objective"))
                .toList())
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
