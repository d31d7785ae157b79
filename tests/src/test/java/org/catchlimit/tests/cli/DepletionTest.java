package org.catchlimit.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchlimit.indirect.model.Depletion;
import org.catchlimit.indirect.model.Estimate;
import org.catchlimit.indirect.model.Fit;
import org.catchlimit.indirect.model.Method;
import org.catchlimit.indirect.model.Removals;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.tests.support.Cli;
import org.catchlimit.tests.support.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DepletionTest {
  /** Real series whose licence keeps them out of this repository. */
  private static final Path REFERENCE = Cli.ROOT.resolve("../shared/reference/depletion");

  private static final String HEADER = "period,catch,effort\n";
  private static final String MADE_UP =
      HEADER + "1,310,10\n2,240,9\n3,260,12\n4,150,8\n5,170,11\n6,95,7\n7,110,10\n8,60,6\n";

  @TempDir Path scratch;

  private Path folder(String table) throws IOException {
    return Folders.write(Files.createTempDirectory(scratch, "in"), "depletion.csv", table);
  }

  private Path run(String table, String... settings) throws IOException {
    return Cli.tables(folder(table), Files.createTempDirectory(scratch, "out"), settings);
  }

  private Map<String, CsvRow> fits(String table, String... settings) throws IOException {
    return CsvRow.read(run(table, settings).resolve("depletion_fits.csv")).stream()
        .collect(Collectors.toMap(row -> row.text("method"), row -> row));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smallmouth-bass",
        "pei-lobster",
        "blue-crab",
        "darter",
        "slipper-lobster",
        "pathfinder-snapper",
        "falklands-loligo-1990"
      })
  void realSeriesGiveTheReferenceAnswers(String name) throws IOException {
    assumeTrue(
        Files.isDirectory(REFERENCE), "the depletion reference data are not beside this checkout");
    String table = Files.readString(REFERENCE.resolve(name + ".csv"));
    // The reference gives a stock even where the decline is not significant.
    String lax = "indirect.depletion.significance=0.99";
    Map<String, CsvRow> fits = new HashMap<>(fits(table, lax));
    fits.put(
        "ml-lognormal-m0.03", fits(table, lax, "indirect.depletion.m=0.03").get("ml-lognormal"));
    List<CsvRow> expected =
        CsvRow.read(REFERENCE.resolve("expected.csv")).stream()
            .filter(row -> row.text("dataset").equals(name))
            .toList();
    assertThat(expected).hasSizeGreaterThan(10);
    for (CsvRow row : expected) {
      double value = row.number("value");
      double ours = fits.get(row.text("method")).number(row.text("quantity"));
      double tolerance =
          row.text("origin").equals("published")
              ? new BigDecimal(row.text("value")).ulp().doubleValue() / 2
              : Math.abs(value) * (row.text("method").startsWith("ml-") ? 1e-5 : 1e-8);
      if (row.text("quantity").equals("n0_lower95") && value < 0) {
        assertThat(ours).as("%s", row).isNaN();
      } else {
        assertThat(ours).as("%s", row).isCloseTo(value, within(tolerance));
      }
    }
  }

  @Test
  void realSeriesWithoutADepletionGetNoStock() throws IOException {
    assumeTrue(
        Files.isDirectory(REFERENCE), "the depletion reference data are not beside this checkout");
    for (String name : List.of("slipper-lobster.csv", "pathfinder-snapper.csv")) {
      fits(Files.readString(REFERENCE.resolve(name)))
          .values()
          .forEach(fit -> hasNoStock(fit, "no depletion"));
    }
    String squid = Files.readString(REFERENCE.resolve("falklands-loligo-1990.csv"));
    hasNoStock(fits(squid, "indirect.depletion.m=0.077").get("ml-lognormal"), "no maximum");
  }

  /** From R: nls and uniroot for the lognormal, and the full multinomial's information matrix. */
  @ParameterizedTest
  @CsvSource({
    "ml-lognormal, 0, n0=1949.943781 n0_se=32.85262379 q=0.01595336703 q_se=0.0005549646103 n0_lower95=1875.951289 n0_upper95=2037.631683",
    "ml-lognormal, 0.02, n0=2.214821980e+03 n0_se=4.414276144e+01 q=1.416826366e-02 q_se=5.274056694e-04 n0_lower95=2115.975902 n0_upper95=2333.338065",
    "ml-multinomial, 0, n0=1.923450735e+03 q=1.769762363e-02 n0_se=1.852489681e+01 q_se=3.255980013e-04"
  })
  void likelihoodFitsAgreeWithR(String method, String m, String expected) throws IOException {
    CsvRow fit = fits(MADE_UP, "indirect.depletion.m=" + m).get(method);
    for (String pair : expected.split(" ", -1)) {
      String[] parts = pair.split("=", -1);
      assertThat(fit.number(parts[0]))
          .as(pair)
          .isCloseTo(Double.parseDouble(parts[1]), withinPercentage(1e-3));
    }
  }

  @Test
  void anExactDepletionIsFoundExactly() throws IOException {
    // Half of 1,600 is taken each period.
    Map<String, CsvRow> fits = fits(HEADER + "1,800,5\n2,400,5\n3,200,5\n4,100,5\n");
    for (String method : List.of("leslie", "ml-lognormal", "ml-multinomial")) {
      assertThat(fits.get(method).number("n0")).as(method).isCloseTo(1600, within(1e-3));
      assertThat(fits.get(method).number("share_removed")).isCloseTo(15.0 / 16, within(1e-6));
    }
    assertThat(fits.get("leslie").number("q")).isCloseTo(0.1, within(1e-12));
    assertThat(fits.get("delury").number("q")).isCloseTo(Math.log(2) / 5, within(1e-12));
    assertThat(fits.get("delury").text("note")).contains("less than the catch");
    assertThat(fits.get("ml-lognormal").number("f")).isCloseTo(Math.log(16), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,10,1 2,20,1 3,30,1 4,45,1 | does not fall",
        "1,0.3,0.1 2,0.9,0.3 3,2.1,0.7 4,3.3,1.1 | the same in every period",
        "1,50,1 2,40,1 3,55,1 4,42,1 | not significant",
        "1,5,0 2,4,0 3,3,0 | No period has any effort",
        "1,0,1 2,0,2 3,0,3 | Every catch is 0",
        "1,50,1 2,20,1 | at least 3 periods"
      })
  void awkwardSeriesGetWordsAndNoStock(String rows, String words) throws IOException {
    Path out = scratch.resolve("out");
    assertThat(
            Cli.run(folder(HEADER + rows.replace(' ', '\n')), out, "outputs=tables,report")
                .succeeds()
                .out()
                .replaceAll("\\s+", " "))
        .contains(words);
    assertThat(CsvRow.read(out.resolve("depletion_fits.csv")))
        .hasSize(6)
        .allSatisfy(fit -> hasNoStock(fit, words));
    assertThat(Files.readString(out.resolve("report.html"))).contains(words, "bound neither");
  }

  @Test
  void aLikelihoodWithoutAMaximumSaysSo() throws IOException {
    hasNoStock(fits(HEADER + "1,100,1\n2,0,1\n3,0,1\n4,0,1\n").get("ml-multinomial"), "no maximum");
    hasNoStock(fits(HEADER + "1,100,1\n2,10,1\n3,500,500\n").get("ml-lognormal"), "no maximum");
  }

  @Test
  void aCatchWithoutEffortStillCountsAsRemoved() throws IOException {
    Map<String, CsvRow> fits = fits(HEADER + "1,800,5\n2,400,0\n3,200,5\n4,0,0\n5,100,5\n");
    assertThat(fits.get("leslie").number("n0")).isCloseTo(1600, within(1e-6));
    assertThat(fits.get("leslie").text("note")).contains("counts as removed");
    hasNoStock(fits.get("delury"), "adds up the effort");
  }

  @Test
  void weightsComeFromTheNextWeekAndTheWindowCutsTheRest() throws IOException {
    Path out =
        run(
            "Week;Catch;Days Absent;CPUE;Mean.Weight\n25;9;1;9;0,5\n21;NA;1;1;0,1\n22;60;1;60;NA\n23;40;1;40;0,2\n24;30;1;30;\n",
            "indirect.depletion.weeks=22,24");
    assertThat(CsvRow.index(out.resolve("depletion_series.csv"), "catch", "effort", "period"))
        .isEqualTo(
            Map.of("Days Absent 22", 300.0, "Days Absent 23", 200.0, "Days Absent 24", 60.0));
    assertThat(Folders.manifest(out).warnings())
        .singleElement()
        .asString()
        .contains("not from \"CPUE\"");
  }

  @Test
  void badTablesAreRefusedWithEveryFault() throws IOException {
    Cli.call(
            "check",
            folder(
                "year,week,catch,trips,mean_weight\n2001,1,5,1,0\n2001,1,5,1,1\n2001,2,NA,-1,1\n2001,2.5,1,1,1\n"))
        .isRefused(
            "line 2, column mean_weight",
            "also on line 2",
            "line 4, column catch",
            "line 4, column trips",
            "line 5, column week");
    Cli.call("check", folder("week,catch,temperature\n1,5,1\n"))
        .isRefused("no effort column", "indirect.depletion.effort");
    Cli.call("check", folder(MADE_UP), "--set", "indirect.depletion.effort=hooks")
        .isRefused("no effort column \"hooks\"");
    Cli.call("check", folder(MADE_UP), "--set", "indirect.depletion.weeks=22,44")
        .isRefused("no row has a period");
  }

  @Test
  void theExampleRecoversItsKnownValues() throws IOException {
    Path out = Cli.tables(Folders.data("simulated-depletion"), scratch.resolve("out"));
    List<CsvRow> fits = CsvRow.read(out.resolve("depletion_fits.csv"));
    assertThat(fits).hasSize(36);
    for (CsvRow fit : fits) {
      if (fit.text("year").equals("2002")) {
        hasNoStock(fit, "no depletion");
        continue;
      }
      double truth = fit.text("year").equals("2001") ? 2e8 : 1.2e8;
      assertThat(fit.number("n0")).as("%s", fit).isCloseTo(truth, withinPercentage(6));
      if (fit.key("effort", "preferred").equals("days_fished TRUE")) {
        assertThat(truth).isBetween(fit.number("n0_lower95"), fit.number("n0_upper95"));
        assertThat(0.001).isBetween(fit.number("q_lower95"), fit.number("q_upper95"));
      }
    }
  }

  @Test
  void thePreferredIntervalHoldsTheTruthAbout95TimesIn100() {
    var random = new Random(1);
    int held = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<Removals.Period> periods = new ArrayList<>();
      double left = 1e6;
      for (int week = 1; week <= 15; week++) {
        double effort = 30 + random.nextInt(30);
        double caught = 0.0015 * effort * left * Math.exp(-0.01 + 0.1 * random.nextGaussian());
        periods.add(new Removals.Period(week, caught, effort));
        left = left * Math.exp(-0.02) - caught * Math.exp(-0.01);
      }
      Estimate n0 =
          new Depletion(0.02, 0.05).fit(Method.PREFERRED, new Removals(periods)).stock().n0();
      held += n0.lower() <= 1e6 && 1e6 <= n0.upper() ? 1 : 0;
    }
    assertThat(held).isBetween(368, 392);
  }

  @Test
  void anySeriesGivesAPositiveStockOrAReason() {
    var random = new Random(2);
    for (int trial = 0; trial < 1500; trial++) {
      double spread = random.nextInt(4) * random.nextInt(4);
      double fall = 2 * random.nextDouble();
      var removals =
          new Removals(
              IntStream.rangeClosed(1, 1 + random.nextInt(8))
                  .mapToObj(
                      week ->
                          new Removals.Period(
                              week,
                              random.nextInt(8) == 0
                                  ? 0
                                  : 1e4 * Math.exp(spread * random.nextGaussian() - fall * week),
                              random.nextInt(20) == 0
                                  ? 0
                                  : Math.exp(spread * random.nextGaussian())))
                  .toList());
      for (Method method : Method.values()) {
        Fit fit = new Depletion(trial % 2 * 0.05, 0.05).fit(method, removals);
        Estimate n0 = fit.stock().n0();
        assertThat(
                fit.hasStock()
                    ? n0.value() > 0
                        && Double.isFinite(n0.value() + n0.se())
                        && !(n0.lower() < 0)
                        && n0.upper() >= n0.value() * (1 - 1e-9)
                    : Double.isNaN(n0.value()) && !fit.note().isEmpty())
            .as(() -> method + " " + removals + " " + fit.stock())
            .isTrue();
      }
    }
  }

  private static void hasNoStock(CsvRow fit, String words) {
    assertThat(fit.key("n0", "n0_se", "n0_lower95", "n0_upper95", "share_removed", "f"))
        .as("%s", fit)
        .isBlank();
    assertThat(fit.text("note")).as("%s", fit).contains(words);
  }
}
