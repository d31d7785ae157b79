package org.catchlimit.indirect.output;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.indirect.MadeUp;
import org.catchlimit.indirect.input.IndirectSettings;
import org.catchlimit.indirect.input.Monitoring;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.Towing;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.Figure;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;

/** Three cells of 8 nm², swept 1, 3 and 6 nm². */
class VmsPartTest {

  private static final Settings SETTINGS =
      new Settings(
          IndirectSettings.ALL,
          List.of(
              SettingsFile.fromAssignments(
                  List.of(
                      "indirect.vms.q=[0.4, 0.8]",
                      "indirect.vms.gamma=[0.4, 0.9]",
                      "indirect.vms.theta=[0.2, 0.5]",
                      "indirect.vms.phi=[0.5, 1]"))),
          new Problems());
  private static final Part PART =
      new VmsPart(
          new Monitoring(
              List.of(MadeUp.effort(OptionalInt.of(2019)), MadeUp.effort(OptionalInt.empty())),
              "",
              List.of()),
          new Towing(new Range(2.6, 3.3), 5, 10, 1, 3),
          SETTINGS);

  /** The F at which vessels move on, with γ = 0.9. At γ = 0.4 no cell reaches it. */
  private static final double CAP = -log(0.9);

  private static Figure figure(String name) {
    return Marks.figure(PART.section().blocks(), "vms-" + name + "-2019");
  }

  private static Marks marks(String name) {
    return Marks.of(figure(name));
  }

  @Test
  void theMapHasABoxForEachShownCellInTheColourOfItsClass() {
    Marks marks = marks("map");
    assertClose(marks.xs(), -72.05, -72, -72, -72.05, -72.15, -72.1, -72.1, -72.15);
    assertClose(marks.ys(), 39, 39, 39.05, 39.05, 39.05, 39.05, 39.1, 39.1);
    Chart.Key key = figure("map").chart().key().orElseThrow();
    assertThat(key.labels().values()).containsExactly("5");
    assertThat(marks.all()).extracting(mark -> mark.style().color()).isEqualTo(key.colors());
    assertThat(figure("map").caption()).contains("hidden: 1 of 3, with 10% of the area swept");
  }

  @Test
  void theLorenzCurveRunsUnderTheDiagonal() {
    Marks marks = marks("lorenz");
    double[] shares = IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray();
    assertClose(marks.named("Observed").xs(), shares);
    assertClose(
        marks.named("Observed").ys(),
        Arrays.stream(shares)
            .map(x -> Math.max(0.3 * x, Math.max(0.9 * x - 0.2, 1.8 * x - 0.8)))
            .toArray());
    assertClose(marks.named("Even").ys(), 0, 1);
    assertThat(figure("lorenz").altText()).contains("0.33");
  }

  @Test
  void halfTheVisitsHaveOnePingAndHalfThree() {
    assertClose(marks("pings-per-cell").xs(), 0.62, 1.38, 1.38, 0.62, 2.62, 3.38, 3.38, 2.62);
    assertClose(marks("pings-per-cell").ys(), 0, 0, 0.5, 0.5, 0, 0, 0.5, 0.5);
  }

  @Test
  void gammaIsImpliedByTheMeanVisitAndByTheLongest() {
    Marks marks = marks("implied-gamma");
    assertClose(marks.xs(), 0.4, 0.8, 0.4, 0.8);
    assertClose(marks.named("Mean visit").ys(), exp(-0.125), exp(-0.25));
    assertClose(marks.named("Longest, 3 pings").ys(), exp(-0.2), exp(-0.4));
  }

  @Test
  void eachCurveIsOneGammaAlongQ() {
    assertClose(marks("virtual-area").xs(), 0.4, 0.8, 0.4, 0.8);
    assertClose(marks("virtual-area").ys(), -4 / log(0.4), -8 / log(0.4), 4 / CAP, 8 / CAP);
    assertClose(marks("mean-f").ys(), 0.23, 0.46, 0.005 + 0.9 * CAP, 0.01 + 0.9 * CAP);
  }

  @Test
  void wholeStockFIsDrawnFromTheHighestMeanFAndBoundedByBoth() {
    assertClose(marks("whole-stock-f").xs(), 0.5, 1, 0.5, 1);
    assertClose(marks("whole-stock-f").ys(), 0.46 / 3, 0.46 * 0.2, 0.46 * 2 / 3, 0.46 * 0.5);
    assertClose(
        PART.bounds().get(0).range().ends().toArray(), (0.005 + 0.9 * CAP) * 0.2, 0.46 * 2 / 3);
  }

  @Test
  void aGivenMeanFIsScaledLikewise() {
    var given = new GivenMeanFPart(new WholeStock(new Range(1.5, 1.5), SETTINGS));
    assertClose(
        Marks.of(Marks.figure(given.section().blocks(), "vms-whole-stock-f")).ys(),
        0.5,
        0.3,
        1,
        0.75);
    assertClose(given.bounds().get(0).range().ends().toArray(), 0.3, 1);
  }
}
