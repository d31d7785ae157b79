package org.catchlimit.indirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.testkit.CsvRow;
import org.catchlimit.testkit.Finished;
import org.catchlimit.testkit.Given;
import org.catchlimit.testkit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From depletion.csv to the fits' table. */
class DepletionTest {

  private static final String HEADER = "period,catch,effort\n";

  private static final String MADE_UP =
      HEADER + "1,310,10\n2,240,9\n3,260,12\n4,150,8\n5,170,11\n6,95,7\n7,110,10\n8,60,6\n";

  private static Given folder(String table) {
    return Given.NOTHING.file("depletion.csv", table);
  }

  private static Finished run(String table, String... settings) {
    return folder(table).set(settings).run();
  }

  private Map<String, CsvRow> fits(String table, String... settings) {
    return run(table, settings).rows("depletion_fits.csv").stream()
        .collect(Collectors.toMap(row -> row.text("method"), row -> row));
  }

  /** From R: nls and uniroot for the lognormal, and the full multinomial's information matrix. */
  @ParameterizedTest
  @CsvSource({
    "ml-lognormal, 0, n0=1949.943781 n0_se=32.85262379 q=0.01595336703 q_se=0.0005549646103 n0_lower95=1875.951289 n0_upper95=2037.631683",
    "ml-lognormal, 0.02, n0=2.214821980e+03 n0_se=4.414276144e+01 q=1.416826366e-02 q_se=5.274056694e-04 n0_lower95=2115.975902 n0_upper95=2333.338065",
    "ml-multinomial, 0, n0=1.923450735e+03 q=1.769762363e-02 n0_se=1.852489681e+01 q_se=3.255980013e-04"
  })
  void likelihoodFitsAgreeWithR(String method, String m, String expected) {
    CsvRow fit = fits(MADE_UP, "indirect.depletion.m=" + m).get(method);
    for (String pair : expected.split(" ", -1)) {
      String[] parts = pair.split("=", -1);
      assertThat(fit.number(parts[0]))
          .as(pair)
          .isCloseTo(Double.parseDouble(parts[1]), withinPercentage(1e-3));
    }
  }

  @Test
  void anExactDepletionIsFoundExactly() {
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
  void awkwardSeriesGetWordsAndNoStock(String rows, String words) {
    Finished out = run(HEADER + rows.replace(' ', '\n'), "outputs=tables,report");
    assertThat(out.summary()).contains(words);
    assertThat(out.rows("depletion_fits.csv")).hasSize(6).allSatisfy(fit -> hasNoStock(fit, words));
    assertThat(out.text("report.html")).contains(words, "bound neither");
  }

  @Test
  void aLikelihoodWithoutAMaximumSaysSo() {
    hasNoStock(fits(HEADER + "1,100,1\n2,0,1\n3,0,1\n4,0,1\n").get("ml-multinomial"), "no maximum");
    hasNoStock(fits(HEADER + "1,100,1\n2,10,1\n3,500,500\n").get("ml-lognormal"), "no maximum");
  }

  @Test
  void aCatchWithoutEffortStillCountsAsRemoved() {
    Map<String, CsvRow> fits = fits(HEADER + "1,800,5\n2,400,0\n3,200,5\n4,0,0\n5,100,5\n");
    assertThat(fits.get("leslie").number("n0")).isCloseTo(1600, within(1e-6));
    assertThat(fits.get("leslie").text("note")).contains("counts as removed");
    hasNoStock(fits.get("delury"), "adds up the effort");
  }

  @Test
  void weightsComeFromTheNextWeekAndTheWindowCutsTheRest() {
    Finished out =
        run(
            "Week;Catch;Days Absent;CPUE;Mean.Weight\n25;9;1;9;0,5\n21;NA;1;1;0,1\n22;60;1;60;NA\n23;40;1;40;0,2\n24;30;1;30;\n",
            "indirect.depletion.weeks=22,24");
    assertThat(CsvRow.index(out.rows("depletion_series.csv"), "catch", "effort", "period"))
        .isEqualTo(
            Map.of("Days Absent 22", 300.0, "Days Absent 23", 200.0, "Days Absent 24", 60.0));
    assertThat(out.manifest().warnings()).singleElement().asString().contains("not from \"CPUE\"");
  }

  @Test
  void badTablesAreRefusedWithEveryFault() {
    assertThat(
            Refusal.onCheck(
                folder(
                    "year,week,catch,trips,mean_weight\n2001,1,5,1,0\n2001,1,5,1,1\n2001,2,NA,-1,1\n2001,2.5,1,1,1\n")))
        .contains(
            "line 2, column mean_weight",
            "also on line 2",
            "line 4, column catch",
            "line 4, column trips",
            "line 5, column week");
    assertThat(Refusal.onCheck(folder("week,catch,temperature\n1,5,1\n")))
        .contains("no effort column", "indirect.depletion.effort");
    assertThat(Refusal.onCheck(folder(MADE_UP).set("indirect.depletion.effort=hooks")))
        .contains("no effort column \"hooks\"");
    assertThat(Refusal.onCheck(folder(MADE_UP).set("indirect.depletion.weeks=22,44")))
        .contains("no row has a period");
  }

  @Test
  void theExampleRecoversItsKnownValues() {
    Finished out = Given.example("simulated-depletion").run();
    List<CsvRow> fits = out.rows("depletion_fits.csv");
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

  private static void hasNoStock(CsvRow fit, String words) {
    assertThat(fit.key("n0", "n0_se", "n0_lower95", "n0_upper95", "share_removed", "f"))
        .as("%s", fit)
        .isBlank();
    assertThat(fit.text("note")).as("%s", fit).contains(words);
  }
}
