package org.catchlimit.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Figures;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each end of a bar names the case that gives it, and lies at that case's limit quota. */
class TornadoTest {
  /** Between a bar's end and its label, in points. */
  private static final double GAP = 3;

  @TempDir static Path scratch;
  private static Path out;

  @BeforeAll
  static void run() throws IOException {
    out = scratch.resolve("out");
    Cli.run(Folders.small(scratch.resolve("in")), out, "outputs=tables,images").succeeds();
  }

  @ParameterizedTest
  @CsvSource({"escapement,escapement-below-50,false", "f_over_m,f-m-above-0-666,true"})
  void labelsStandAtTheirCasesLimits(String criterion, String name, boolean log)
      throws IOException {
    Map<String, Double> limits =
        CsvRow.read(out.resolve("sensitivity.csv")).stream()
            .filter(
                row ->
                    row.key("hold_biomass", "criterion", "b_over_bmsy")
                        .equals("final " + criterion + " 0.5"))
            .collect(
                Collectors.toMap(
                    row -> row.text("factor") + " = " + row.text("value"),
                    row -> log ? Math.log(row.number("limit_quota")) : row.number("limit_quota")));
    String svg = Figures.svg(out, "sensitivity-final-" + name);
    assertThat(svg.contains("log scale")).isEqualTo(log);
    double left = Figures.across(svg, "M = 0.01") + GAP;
    double right = Figures.across(svg, "M = 0.13") - GAP;
    double scale = (right - left) / (limits.get("M = 0.13") - limits.get("M = 0.01"));
    assertThat(scale).isPositive();
    Map.of("q = 0.325", -GAP, "q = 0.078", GAP, "v = 0.73", -GAP, "v = 0.37", GAP)
        .forEach(
            (label, offset) ->
                assertThat(Figures.across(svg, label))
                    .as(label)
                    .isCloseTo(
                        left + scale * (limits.get(label) - limits.get("M = 0.01")) + offset,
                        within(0.05)));
  }
}
