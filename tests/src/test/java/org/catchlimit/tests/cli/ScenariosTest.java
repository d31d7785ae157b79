package org.catchlimit.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Batches, sweeps and comparisons. */
class ScenariosTest {
  @TempDir Path scratch;
  private Path in;
  private Path out;

  @BeforeEach
  void makeInputs() throws IOException {
    in = Folders.small(scratch.resolve("in"));
    out = scratch.resolve("out");
  }

  @Test
  void eachScenarioOfASweepEqualsItsPlainRun() throws IOException {
    Folders.write(
        in,
        "catchlimit.yaml",
        "scenarios:\n  - name: base\n  - name: low\n    set: {parameters.q.max: 0.2}\nsweep:\n  seasonWeeks: [22, 25]\n");
    Cli.tables(in, out, "stockStatus=1");
    Path plain =
        Cli.tables(
            in,
            scratch.resolve("plain"),
            "scenarios=none",
            "sweep=none",
            "stockStatus=1",
            "parameters.q.max=0.2",
            "seasonWeeks=22");
    assertThat(Folders.hashes(out.resolve("low_seasonWeeks=22"))).isEqualTo(Folders.hashes(plain));
    List<String> comparison = Files.readAllLines(out.resolve("comparison.csv"));
    assertThat(comparison.stream().map(line -> line.substring(0, line.indexOf(','))).distinct())
        .containsExactly(
            "scenario",
            "base_seasonWeeks=22",
            "base_seasonWeeks=25",
            "low_seasonWeeks=22",
            "low_seasonWeeks=25");
    assertThat(comparison)
        .containsSequence(
            Files.readAllLines(plain.resolve("quota_advice.csv")).stream()
                .skip(1)
                .map(line -> "low_seasonWeeks=22," + line)
                .toList());
    assertThat(Folders.manifest(out).outputs()).isEqualTo(Folders.hashes(out));
  }

  @Test
  void aFailedScenarioIsNamedAndLeavesNoOldResultsBehind() throws IOException {
    Folders.write(
        in,
        "catchlimit.yaml",
        "outputs: advice\nscenarios: [{name: first, set: {seasonWeeks: 20}}, {name: second}]\n");
    Cli.run(in, out).succeeds();
    Cli.run(Folders.replace(in, "catchlimit.yaml", "20", "-20"), out)
        .isRefused("Scenario first failed: catchlimit.yaml line 2, setting seasonWeeks");
    assertThat(out.resolve("second/manifest.json")).exists();
    assertThat(out.resolve("first")).doesNotExist();
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains("1 of 2 scenarios failed", "first failed: catchlimit.yaml line 2");
    Cli.call("check", in).isRefused("Scenario first");
  }

  @Test
  void aLargeBatchWritesTablesOnlyAndIsTheSameOnAnyThreads() throws IOException {
    String sweep =
        "sweep.seasonWeeks="
            + IntStream.range(10, 23).mapToObj(String::valueOf).collect(joining(","));
    assertThat(Cli.call("run", in, "--out", out, "--set", sweep, "--threads", 3).succeeds().out())
        .contains("first 12 of 13");
    assertThat(Folders.manifest(out.resolve("seasonWeeks=22")).settings())
        .containsEntry("outputs", List.of("tables"));
    Cli.call("run", in, "--out", scratch.resolve("one"), "--set", sweep, "--threads", 1).succeeds();
    assertThat(Folders.hashes(scratch.resolve("one"))).isEqualTo(Folders.hashes(out));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scenarios: [{name: a}, {name: A}]|would share a results folder",
        "scenarios: [{name: a, seasonWeeks: 3}]|any settings under set",
        "sweep: {seasonWeeks: []}|lists of values",
        "sweep: {seasonWeek: [1, 2]}|Did you mean seasonWeeks?",
        "scenarios: [{name: a, set: {sweep: 1}}]|not inside a scenario"
      })
  void aBadBatchIsRefusedWhole(String yaml, String message) throws IOException {
    Cli.run(Folders.write(in, "catchlimit.yaml", yaml), out).isRefused(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void overTenThousandScenariosAreRefused() {
    String values = IntStream.rangeClosed(1, 101).mapToObj(String::valueOf).collect(joining(","));
    Cli.run(in, out, "sweep.seasonWeeks=" + values, "sweep.parameters.q.n=" + values)
        .isRefused("10,201 scenarios, and the limit is 10,000");
  }

  @Test
  void compareShowsWhatChangedAndWhatItDid() throws IOException {
    Path a = Cli.tables(Folders.data("illex-2022"), scratch.resolve("a"), "years=2003,2021");
    Path b = Cli.tables(Folders.ILLEX, scratch.resolve("b"), "years=2003,2021,2022");
    assertThat(Cli.call("compare", a, b, "--out", out).succeeds().out())
        .contains(
            Decimals.grouped(
                    CsvRow.read(b.resolve("quota_advice.csv")).get(6).number("limit_quota"))
                + " t");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains(
            "b also uses 2022.",
            "b has a catch in 2021 of 31,421 t, not 30,714 t.",
            "parameters.q.n",
            "inputtests.csv")
        .doesNotContain("AlternativeQuotas.csv");

    String[] key = {"vname", "year", "catchlevel", "percentile"};
    Map<String, Double> before =
        CsvRow.index(Folders.startingWith(a, "RiskAnalysis_stats"), "x", key);
    Map<String, Double> after =
        CsvRow.index(Folders.startingWith(b, "RiskAnalysis_stats"), "x", key);
    Map<String, Double> changes =
        CsvRow.index(
            out.resolve("comparison_by_year.csv"),
            "change_percent",
            "variable",
            "year",
            "survey_cv",
            "statistic");
    ToDoubleFunction<Map<String, Double>> width =
        stats -> stats.get("B.0.catch 2003 6557 0.95") - stats.get("B.0.catch 2003 6557 0.05");
    assertThat(changes.get("f 2003 68 p95"))
        .isCloseTo(
            100 * (after.get("F.e 2003 6557 0.95") / before.get("F.e 2003 6557 0.95") - 1),
            within(1e-9));
    assertThat(changes.get("b0 2003 68 width90"))
        .isCloseTo(
            100 * (width.applyAsDouble(after) / width.applyAsDouble(before) - 1), within(1e-9));

    String[] riskKey = {"hold_biomass", "quota", "escapement_below", "f_over_m_above"};
    assertThat(
            CsvRow.index(
                    out.resolve("comparison_by_quota.csv"),
                    "ratio",
                    "hold_biomass",
                    "criterion",
                    "quota")
                .get("initial f_over_m 40000"))
        .isCloseTo(
            CsvRow.index(b.resolve("risk_by_quota.csv"), "probability", riskKey)
                    .get("initial 40000  0.666")
                / CsvRow.index(a.resolve("risk_by_quota.csv"), "probability", riskKey)
                    .get("initial 40000  0.666"),
            within(1e-12));
  }

  @Test
  void compareCopesWithRunsThatShareNothingAndRefusesWhatIsNoRun() throws IOException {
    Path a = Cli.tables(in, scratch.resolve("a/x"), "years=2016");
    Path b =
        Cli.tables(
            Folders.write(in, Folders.QUOTAS, "AltQuota\n5000\n"),
            scratch.resolve("b/x"),
            "outputs=advice",
            "escapementThresholds=0.3",
            "stockStatus=2");
    assertThat(Cli.call("compare", a, b, "--out", out).succeeds().out())
        .containsPattern("x \\(B\\) +n/a");
    Cli.call("compare", a, in).isRefused("not a finished run");
    Cli.call("compare", a, out).isRefused("a batch or a comparison");
    Cli.call("compare", a, b, "--out", b).isRefused("one of the runs being compared");
  }

  @Test
  void namesStayTextInEveryOutput() throws IOException {
    String name = "=cmd|'x'!A1 <script>alert(1)</script> ../../é 鯵";
    Folders.write(
        in,
        "catchlimit.yaml",
        "stock: \""
            + name
            + "\"\nyears: 2018\nscenarios: [{name: \""
            + name
            + "\"}, {name: ../up, set: {outputs: advice}}, {name: report.html, set: {outputs: advice}}]\n");
    assumeTrue(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding")),
        "this locale cannot name a folder with an accent");
    Cli.run(in, out).succeeds();
    assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("in", "out");
    assertThat(CsvRow.read(out.resolve("comparison.csv")).get(0).text("scenario"))
        .isEqualTo("'" + name);
    Path inner = out.resolve(Folders.manifest(out).scenarios().get(0).folder());
    for (Path page : List.of(out.resolve("report.html"), inner.resolve("report.html"))) {
      assertThat(page)
          .content(UTF_8)
          .contains("&lt;script&gt;alert(1)&lt;/script&gt; ../../é 鯵")
          .doesNotContain("<script>alert");
    }
    try (var workbook =
        new org.dhatim.fastexcel.reader.ReadableWorkbook(inner.resolve("tables.xlsx").toFile())) {
      var title = workbook.getFirstSheet().read().get(0).getCell(0);
      assertThat(title.getFormula()).isNull();
      assertThat(title.asString()).startsWith(name);
    }
  }
}
