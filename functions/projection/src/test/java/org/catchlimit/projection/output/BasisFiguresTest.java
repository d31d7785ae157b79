package org.catchlimit.projection.output;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.catchlimit.projection.output.Values.assertClose;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchlimit.projection.ProjectionTables;
import org.catchlimit.projection.TwoAges;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.testkit.Given;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisFiguresTest {

  private static final double M = 0.2;
  private static final double F40 = TwoAges.fAtSpr(M, 0.4);
  private static final double F35 = TwoAges.fAtSpr(M, 0.35);
  private static final double B100 = TwoAges.b100(M);
  private static final double PHI0 = TwoAges.phi(M, 0);
  private static final double[] RECRUITS = {45, 90, 60, 130, 175};
  private static final double[] SPAWNERS = {30, 50, 70, 120, 200};

  private static Marks marks(Given given, String name) {
    return Marks.of(
        Marks.figure(new BasisFigures(MadeUpFindings.of(given).get(0)).all(), "simple-" + name));
  }

  /** The line runs from 0 to its end, and lies on the function. */
  private static void assertDraws(Marks line, double end, DoubleUnaryOperator function) {
    assertClose(line.xs(), IntStream.rangeClosed(0, 400).mapToDouble(i -> end * i / 400).toArray());
    assertClose(line.ys(), Arrays.stream(line.xs()).map(function).toArray());
  }

  private static double ramp(double ssb, double kink) {
    return Math.max(0, Math.min(1, (20 * ssb - kink) / (19 * kink)));
  }

  /** Sea lion prey with the Dorn buffer, and an author's multiplier of 0.8. */
  @Test
  void theControlRulesAndTheStocksPath() {
    Marks marks =
        marks(
            TwoAges.given(M, 1, 1)
                .replace("simple.dat", "simple 1 0 1 1 0.05 1 ", "simple 1 1 1 1 0.05 0.8 "),
            "control-rule");
    double end = 1.1 * 222;
    assertDraws(marks.named("F_OFL"), end, ssb -> F35 * ramp(ssb, 0.4 * B100));
    assertDraws(
        marks.named("maxF_ABC"), end, ssb -> ssb < 0.2 * B100 ? 0 : F40 * ramp(ssb, 0.4 * B100));
    assertDraws(
        marks.named("Author's F"),
        end,
        ssb -> ssb < 0.2 * B100 ? 0 : 0.8 * F40 * ramp(ssb, 0.4 * B100 * F35 / F40));
    assertClose(marks.named("B40%").xs(), 0.4 * B100);
    assertClose(marks.named("B35%").xs(), 0.35 * B100);
    assertClose(marks.named("Mean in each year").xs(), 220, 221, 222);
    assertClose(marks.named("Mean in each year").ys(), 320, 321, 322);
    assertClose(marks.named("2030").xs(), 220);
    assertClose(marks.named("2030").ys(), 320);
  }

  @Test
  void withoutSpawnersTheRecruitsAreBarsInOrder() {
    Marks marks =
        marks(TwoAges.withPast(M, "1 1 0 0", new double[] {40, 100}, new double[0]), "recruits");
    assertClose(marks.shaped(Chart.Form.AREA).xs(), 0.62, 1.38, 1.38, 0.62, 1.62, 2.38, 2.38, 1.62);
    assertClose(marks.shaped(Chart.Form.AREA).ys(), 0, 0, 40, 40, 0, 0, 100, 100);
    assertClose(marks.named("Mean").ys(), 70);
  }

  @Test
  void recruitsOfOneSexAreDrawnDoubled() {
    Given twoSexes =
        TwoAges.given(M, 1, 0)
            .file(
                "simple.dat",
                "simple 0 0 1 2 0.05 1 0.4 0.35 1 2 1\n0.2 0.2 0.2 0.2\n0 1 0 1\n1 1\n1 1 1 1\n0 1 0 1\n50 200 50 200\n2\n40 70\n90 150\n");
    Marks marks = marks(twoSexes.set("projection.recruits=per-sex"), "stock-recruit");
    assertClose(marks.named("Past years").ys(), 80, 140);
    assertClose(marks.named("Mean").ys(), 110);
  }

  @Test
  void aGivenCurveAndItsYield() {
    Given given =
        TwoAges.withPast(M, "1 3 0 0", RECRUITS, SPAWNERS)
            .file("srecpar.dat", "300 " + PHI0 + " 1.2 0.6");
    Marks recruits = marks(given, "stock-recruit");
    assertClose(recruits.named("Past years").xs(), SPAWNERS);
    assertClose(recruits.named("Past years").ys(), RECRUITS);
    assertDraws(recruits.named("Given curve"), 220, ssb -> ssb / PHI0 * exp(1.2 * (1 - ssb / 300)));
    Marks yields = marks(given, "yield");
    assertDraws(
        yields.named("At mean recruitment"),
        3 * F35,
        f -> TwoAges.landings(M, f, 100 * TwoAges.phi(M, f)));
    assertDraws(
        yields.named("Given curve"),
        3 * F35,
        f -> TwoAges.landings(M, f, Math.max(0, 300 + 250 * log(TwoAges.phi(M, f) / PHI0))));
    assertClose(yields.named("F40%").xs(), F40);
    assertClose(yields.named("F35%").xs(), F35);
  }

  /** The parameters are those that the table gives for a run of each kind. */
  @ParameterizedTest
  @CsvSource({
    "0, Not conditioned (used), 0",
    "0, Conditioned on F35%, 1",
    "2, Conditioned on F35% and B35% (used), 2",
    "2, Not conditioned, 0"
  })
  void aFittedCurveStandsBesideTheOtherConditioning(int used, String label, int drawn) {
    IntFunction<Given> given =
        conditioning -> TwoAges.withPast(M, "2 2 " + conditioning + " 0", RECRUITS, SPAWNERS);
    Map<String, Double> table = ProjectionTables.values(given.apply(drawn).run());
    double r0 = table.get("R0");
    double h = table.get("steepness");
    assertDraws(
        marks(given.apply(used), "stock-recruit").named(label),
        220,
        ssb -> 4 * h * r0 * ssb / (r0 * PHI0 * (1 - h) + (5 * h - 1) * ssb));
  }
}
