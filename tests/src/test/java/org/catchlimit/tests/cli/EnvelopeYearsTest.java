package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Figures;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Means that stand side by side are over the same years, and an assumption is not a finding. */
class EnvelopeYearsTest {
  @TempDir static Path illex;
  @TempDir Path scratch;
  private static Cli run;

  @BeforeAll
  static void runIllex() {
    run = Cli.run(Folders.data("illex-indirect"), illex, "outputs=tables,images").succeeds();
  }

  private Path madeUp(String name, String rows) throws IOException {
    Path in =
        Folders.write(scratch.resolve(name + "-in"), Folders.CATCH, "Year,Catch.t,I.f.t\n" + rows);
    return Cli.tables(in, scratch.resolve(name), "analysis=indirect", "outputs=tables,report");
  }

  @ParameterizedTest
  @CsvSource({
    "b0_mt envelope-survey,survey_low,survey_high",
    "b0_mt envelope-catch,catch_low,catch_high",
    "b0_mt envelope,lower,upper",
    "f envelope,f_upper,f_lower"
  })
  void everyMeanIsOverTheYearsWithASurvey(String bound, String low, String high)
      throws IOException {
    List<CsvRow> years =
        CsvRow.read(illex.resolve("original/envelope.csv")).stream()
            .filter(row -> !row.text("year").equals("2017"))
            .toList();
    for (Map.Entry<String, String> end : Map.of("low", low, "high", high).entrySet()) {
      assertThat(
              CsvRow.index(illex.resolve("original/bounds.csv"), end.getKey(), "quantity", "method")
                  .get(bound))
          .isCloseTo(
              years.stream().mapToDouble(row -> row.number(end.getValue())).average().orElseThrow(),
              withinPercentage(1e-9));
    }
  }

  @Test
  void aYearWithoutASurveyIsMarkedAsAssumed() throws IOException {
    for (String file : List.of("original/envelope.csv", "comparison_envelope.csv")) {
      assertThat(CsvRow.read(illex.resolve(file)))
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(row.key("rests_on", "in_means"))
                      .isEqualTo(
                          row.text("year").equals("2017")
                              ? "assumed F alone FALSE"
                              : "survey and catch TRUE"));
    }
    assertThat(run.out().replaceAll("\\s+", " "))
        .contains("no fall survey in 2017", "not an estimate", "22 years (1997-2016, 2018, 2019)");
    assertThat(Files.readString(illex.resolve("report.html"))).doesNotContain("498,928");
    Path original = illex.resolve("original");
    assertThat(Figures.named(original, "envelope-f").text("alt_text"))
        .contains("from 0.106 in 2003 to 1 in 2004");
    // The line of F at the lower bound breaks at 2017, so it is drawn in two strokes.
    assertThat(Figures.svg(original, "envelope-f"))
        .containsPattern("<path d=\"M[^M\"]+M[^M\"]+\" stroke=\"#d55e00\"");
  }

  @Test
  void withoutAnySurveyThereIsNoEnvelope() throws IOException {
    Path out = madeUp("none", "2001,1000,NA\n2002,2000,NA\n");
    assertThat(CsvRow.read(out.resolve("bounds.csv")).stream().map(row -> row.text("method")))
        .containsExactly("envelope-catch", "assumed");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("These data give no envelope");
  }

  @Test
  void runsOverDifferentYearsAreAlsoComparedOverTheSharedOnes() throws IOException {
    Path a = madeUp("a", "2001,1000,100\n2002,2000,300\n");
    Path b = madeUp("b", "2001,1000,100\n2002,2000,300\n2003,9000,900\n");
    Path out = scratch.resolve("out");
    assertThat(Cli.call("compare", a, b, "--out", out).succeeds().out())
        .contains("over different years");
    Map<String, Double> changes =
        CsvRow.index(
            out.resolve("comparison.csv"), "high_change_percent", "scenario", "quantity", "method");
    assertThat(changes.get("b b0_mt envelope")).isGreaterThan(100);
    assertThat(changes.get("b b0_mt envelope-shared")).isZero();
  }

  @Test
  void aManifestThatDoesNotSayWhatItsYearsRestOnStillCompares() throws IOException {
    Path out = scratch.resolve("out");
    Path stored = Cli.ROOT.resolve("tests/src/test/resources/stored/format-1/indirect");
    assertThat(
            Cli.call("compare", stored, illex.resolve("original"), "--out", out).succeeds().out())
        .containsPattern("Envelope +56,060 to 298,780 +56,888 to 289,682")
        .containsPattern("shared years +56,888 to 289,682 +56,888 to 289,682")
        .contains("An earlier release made this run");
  }
}
