package org.catchlimit.tests.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catchlimit.escapement.result.Details;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The committee's questions on illex-2023, against an independent brute force. */
class DecisionTest {
  /** Results of the first release. */
  private static final Path STORED = Cli.ROOT.resolve("tests/src/test/resources/stored/format-1");

  @TempDir static Path scratch;
  private static Path results;
  private static Cli run;
  private static Cli compared;

  @BeforeAll
  static void runIllex() {
    results = scratch.resolve("illex-2023");
    run = Cli.run(Folders.ILLEX, results, "outputs=tables").isQuiet();
    compared =
        Cli.call(
                "compare",
                STORED.resolve("illex-2022"),
                results,
                "--out",
                scratch.resolve("compared"))
            .isQuiet();
  }

  @Test
  void everyReferenceValueMatches() throws IOException {
    Map<String, Double> ours = new HashMap<>();
    atHalfBmsy(results.resolve("joint_advice.csv"))
        .forEach(
            row ->
                ours.put(
                    "limit_quota " + row.key("hold_biomass", "rule") + " ",
                    row.number("limit_quota")));
    atHalfBmsy(results.resolve("firmness.csv"))
        .forEach(
            row ->
                ours.put(
                    row.key("check", "hold_biomass", "criterion", "at"),
                    row.number("limit_quota")));
    atHalfBmsy(results.resolve("current_quota.csv"))
        .forEach(
            row ->
                ours.put(
                    row.key("quantity", "hold_biomass", "criterion")
                        + " "
                        + row.key("at", "b_over_bmsy").strip(),
                    row.number("value")));
    atHalfBmsy(scratch.resolve("compared/bridge.csv"))
        .forEach(
            row ->
                ours.put(
                    "bridge " + row.key("hold_biomass", "criterion", "step"),
                    row.number("limit_quota")));
    for (String keep : List.of("keep.startBiomass=0,1000000", "keep.f=0.05,0.5")) {
      Path out =
          Cli.tables(
              Folders.ILLEX,
              scratch.resolve("kept"),
              "outputs=advice",
              "escapementThresholds=0.5",
              keep);
      atHalfBmsy(out.resolve("quota_advice.csv"))
          .forEach(
              row ->
                  ours.put(
                      "limit_quota with " + keep + " " + row.key("hold_biomass", "criterion") + " ",
                      row.number("limit_quota")));
    }
    assertThat(CsvRow.read(Folders.reference("escapement/decision.csv")))
        .hasSize(70)
        .allSatisfy(
            row -> {
              double expected = row.number("value");
              double tolerance =
                  switch (row.text("what")) {
                    case "risk" -> 1e-6;
                    case "resampled" -> 0.03 * expected;
                    case "resamples_within_policy" -> 0.03;
                    default -> 1e-4 * expected;
                  };
              assertThat(ours.get(row.key("what", "hold_biomass", "criterion", "at")))
                  .as(row.toString())
                  .isCloseTo(expected, within(tolerance));
            });
  }

  @Test
  void theSummaryFitsAScreenAndAnswersInOrder() throws IOException {
    assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(24);
    assertThat(Folders.manifest(results).summary()).allMatch(line -> line.length() <= 80);
    assertThat(run.out().replace('\n', ' '))
        .containsSubsequence(
            "The limit is about 46,600 t (38,",
            " to 57,",
            "40,000 t is within the limit on escapement (a risk of 15.8%), but over it on F/M (20.9%)",
            "same stock at its start",
            "about 30,200 t (24,")
        .doesNotContain("holdBiomass");
    assertThat(Folders.manifest(results).details(Details.class).surveyAutocorrelation())
        .isCloseTo(-0.06, within(0.005));
  }

  @Test
  void compareSaysWhyTheLimitMoved() throws IOException {
    assertThat(compared.out().replace('\n', ' '))
        .contains(
            "fell from about 47,500 t to about 46,600 t",
            "the method lowered it by 1,690 t",
            "the data raised it by 779 t (adding 2022)",
            "depend on the order");
    assertThat(Files.readString(scratch.resolve("compared/report.html")))
        .contains("A waterfall chart", ">-1,282 t<", ">+779 t<");

    Path bothOld = scratch.resolve("both-old");
    Cli.call(
            "compare", STORED.resolve("illex-2022"), STORED.resolve("illex-2023"), "--out", bothOld)
        .isQuiet();
    assertThat(bothOld.resolve("bridge.csv"))
        .hasSameTextualContentAs(scratch.resolve("compared/bridge.csv"));
  }

  @Test
  void aBatchHasABridgeToEachScenario() throws IOException {
    Path out =
        Cli.tables(Folders.data("illex-assumptions"), scratch.resolve("batch"), "outputs=advice");
    Map<String, Double> limits =
        CsvRow.index(
            atHalfBmsy(out.resolve("comparison.csv")),
            "limit_quota",
            "scenario",
            "hold_biomass",
            "criterion",
            "threshold");
    Map<String, String> steps = new LinkedHashMap<>();
    Map<String, Double> ends = new HashMap<>();
    for (CsvRow row : atHalfBmsy(out.resolve("bridge.csv"))) {
      ends.merge(
          row.key("scenario", "hold_biomass", "criterion", "threshold"),
          row.number(row.text("step").equals("start") ? "limit_quota" : "change"),
          Double::sum);
      if (row.key("hold_biomass", "criterion").equals("final escapement")) {
        steps.merge(row.text("scenario"), row.text("step"), (before, step) -> before + " " + step);
      }
    }
    assertThat(limits).containsAllEntriesOf(ends);
    assertThat(steps.values())
        .containsExactly(
            "start other",
            "start v",
            "start M",
            "start grid q",
            "start grid M",
            "start correlation",
            "start correlation",
            "start survey_error",
            "start M");
    assertThat(Folders.manifest(out.resolve("no-B0-over-a-million")).summary())
        .anyMatch(line -> line.contains("11%"));
  }

  private static List<CsvRow> atHalfBmsy(Path file) throws IOException {
    return CsvRow.read(file).stream()
        .filter(row -> Set.of("0.5", "").contains(row.text("b_over_bmsy")))
        .toList();
  }
}
