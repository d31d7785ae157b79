package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.catchlimit.core.text.Json;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.cli.BruteForce.Point;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;

/** Whole runs on seeded random inputs, against the brute force. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class BruteForceTest {
  private static final Map<String, Double> P_STAR = Map.of("0.1", 0.0, "0.7", 0.3, "2", 0.49);

  private Path scratch;
  private Path out;
  private RandomCase given;
  private Map<Integer, List<Point>> points;

  @BeforeTry
  void makeFolder() throws IOException {
    scratch = Files.createTempDirectory("catchlimit");
  }

  @AfterTry
  void deleteFolder() throws IOException {
    Folders.delete(scratch);
  }

  @Property(tries = 80, seed = "1")
  void exactOnTheWholeGrid(@ForAll long seed, @ForAll boolean withOptions) throws IOException {
    if (run(seed, withOptions, "diagnostics=false")) {
      checkPercentiles(1e-9, 1e-300);
      checkRisks();
      checkLimits();
    }
  }

  @Property(tries = 40, seed = "2")
  void withinTheStatedBoundOnASplitGrid(@ForAll long seed, @ForAll boolean withOptions)
      throws IOException {
    if (run(
        seed,
        withOptions,
        "diagnostics=false",
        "gridParts=" + (2 + Math.floorMod(seed, 5)),
        "quotasPerSlice=3")) {
      Json stated = Folders.manifest(out).details().object("percentiles");
      checkPercentiles(
          1e-9 + (stated.text("method").equals("exact") ? 0 : stated.number("relativeError")),
          1e-12);
      checkRisks();
    }
  }

  @Property(tries = 25, seed = "3")
  void sensitivityIsTheLimitOfTheRealizationsThatAreLeft(
      @ForAll long seed, @ForAll boolean withOptions) throws IOException {
    if (!run(seed, withOptions, "stockStatus=0.7")) {
      return;
    }
    List<String> factors = List.of("q", "v", "M", "survey");
    for (CsvRow row : CsvRow.read(out.resolve("sensitivity.csv"))) {
      int axis = factors.indexOf(row.text("factor"));
      int last =
          axis < 0
              ? 0
              : Arrays.asList(given.q(), given.v(), given.m(), given.alpha()).get(axis).n() - 1;
      // The middle of an even number of levels lies between two, which a filter cannot give.
      if (row.text("level").equals("middle") && last % 2 == 1) {
        continue;
      }
      int level = List.of("lowest", "middle", "highest").indexOf(row.text("level")) * last / 2;
      List<List<Point>> years =
          points.entrySet().stream()
              .filter(year -> axis >= 0 || year.getKey() != row.number("value"))
              .map(
                  year ->
                      year.getValue().stream()
                          .filter(point -> axis < 0 || point.levels().get(axis) == level)
                          .toList())
              .filter(kept -> !kept.isEmpty())
              .toList();
      assertThat(row.number("years")).as(row.toString()).isEqualTo(years.size());
      if (years.isEmpty()) {
        assertThat(row.text("limit_quota")).isEmpty();
      } else {
        checkLimit(row, years);
      }
    }
  }

  /** False if some year has no realization left, which must be refused. */
  private boolean run(long seed, boolean withOptions, String... settings) throws IOException {
    given = RandomCase.draw(seed, withOptions);
    points =
        given.years().stream()
            .collect(
                Collectors.toMap(RandomCase.Year::year, year -> BruteForce.points(given, year)));
    out = scratch.resolve("out");
    Cli run = Cli.run(given.write(scratch.resolve("in")), out, settings);
    if (points.values().stream().anyMatch(List::isEmpty)) {
      run.isRefused("every realization is excluded");
      return false;
    }
    run.succeeds();
    Json details = Folders.manifest(out).details();
    assertThat(details.objects("years"))
        .hasSameSizeAs(given.years())
        .allSatisfy(
            year ->
                assertThat(details.integer("realizationsPerYear") - year.integer("excluded"))
                    .isEqualTo(points.get(year.integer("year")).size()));
    return true;
  }

  private void checkPercentiles(double relative, double absolute) throws IOException {
    List<CsvRow> rows = CsvRow.read(Folders.startingWith(out, "RiskAnalysis_stats"));
    assertThat(rows).hasSize(given.years().size() * (4 + 2 * given.quotas().size()) * 101);
    for (int first = 0; first < rows.size(); first += 101) {
      CsvRow block = rows.get(first);
      ToDoubleFunction<Point> f = point -> f(point, block);
      ToDoubleFunction<Point> variable =
          switch (block.text("vname")) {
            case "B.0.catch" -> Point::start;
            case "F.e" -> f;
            case "FMratio", "FMratio.alt" -> point -> f.applyAsDouble(point) / point.m();
            default -> point -> Math.exp(-f.applyAsDouble(point));
          };
      double[][] expected =
          BruteForce.percentiles(
              points.get((int) block.number("year")), variable, given.weighted());
      for (int percent = 0; percent <= 100; percent++) {
        // Near an infinite F, a rounding error in B0 grows by a factor of F, and again in e^-F.
        double value = expected[percent][0];
        double growth =
            block.text("vname").startsWith("Esc")
                ? Math.pow(Math.log(Math.max(value, 1e-300)), 2)
                : block.text("vname").equals("FMratio.alt") ? Math.min(value, 1e9) : 0;
        double slack = relative + 1e-13 * growth;
        assertThat(rows.get(first + percent).number("x"))
            .as("%s of %s", rows.get(first + percent), given)
            .isBetween(
                value * (1 - slack) - absolute, expected[percent][1] * (1 + slack) + absolute);
      }
    }
  }

  private double f(Point point, CsvRow row) {
    return point.f(
        given.holdStart() && row.text("catchtype").equals("AltQuota"), row.number("catchlevel"));
  }

  private void checkRisks() throws IOException {
    double tolerance = given.weighted() ? 1e-9 : 1e-14;
    for (CsvRow row : CsvRow.read(Folders.startingWith(out, "Escapement_FM"))) {
      double threshold = row.number("percentile");
      double escapement = row.text("vname").equals("FMratio") ? Double.NaN : threshold;
      double ratio =
          row.text("vname").equals("FMratio")
              ? threshold
              : row.text("vname").equals("Escapement.1") ? Double.NaN : 0.8;
      assertThat(row.number("h"))
          .as("%s of %s", row, given)
          .isCloseTo(
              BruteForce.share(
                  points.get((int) row.number("year")),
                  point -> happens(f(point, row), point, escapement, ratio)),
              within(tolerance));
    }
    List<CsvRow> means = CsvRow.read(out.resolve("risk_by_quota.csv"));
    assertThat(means).hasSize(2 * given.quotas().size() * 35);
    for (CsvRow row : means) {
      assertThat(row.number("probability"))
          .as("%s of %s", row, given)
          .isCloseTo(
              meanRisk(
                  points.values(),
                  row,
                  row.number("quota"),
                  row.number("escapement_below"),
                  row.number("f_over_m_above")),
              within(tolerance));
    }
  }

  private void checkLimits() throws IOException {
    List<CsvRow> rows = CsvRow.read(out.resolve("quota_advice.csv"));
    assertThat(rows).hasSize(60);
    for (CsvRow row : rows) {
      checkLimit(row, points.values());
      assertThat(row.number("p_star")).isEqualTo(P_STAR.get(row.text("b_over_bmsy")));
      assertThat(row.number("largest_listed_quota"))
          .isEqualTo(
              Collections.max(
                  given.quotas().stream()
                      .filter(quota -> quota <= row.number("limit_quota"))
                      .toList()));
    }
  }

  /** The limit meets the policy, and a quota 0.02% larger does not. */
  private void checkLimit(CsvRow row, Collection<List<Point>> years) {
    boolean onEscapement = row.text("criterion").equals("escapement");
    DoubleUnaryOperator risk =
        quota ->
            meanRisk(
                years,
                row,
                quota,
                onEscapement ? row.number("threshold") : Double.NaN,
                onEscapement ? Double.NaN : row.number("threshold"));
    double pStar = P_STAR.get(row.text("b_over_bmsy"));
    assertThat(risk.applyAsDouble(row.number("limit_quota")))
        .as("%s of %s", row, given)
        .isLessThanOrEqualTo(pStar + 1e-9);
    assertThat(risk.applyAsDouble(row.number("limit_quota") * 1.0002))
        .as("%s of %s", row, given)
        .isGreaterThan(given.weighted() ? pStar - 1e-9 : pStar);
  }

  private static double meanRisk(
      Collection<List<Point>> years, CsvRow row, double quota, double escapement, double ratio) {
    boolean holdStart = row.text("hold_biomass").equals("initial");
    return years.stream()
        .mapToDouble(
            year ->
                BruteForce.share(
                    year, point -> happens(point.f(holdStart, quota), point, escapement, ratio)))
        .average()
        .orElseThrow();
  }

  private static boolean happens(double f, Point point, double escapementBelow, double ratioAbove) {
    return (Double.isNaN(escapementBelow) || Math.exp(-f) < escapementBelow)
        && (Double.isNaN(ratioAbove) || f / point.m() > ratioAbove);
  }
}
