package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.catchlimit.core.partial.Sketch;
import org.junit.jupiter.api.Test;

class DensityTest {
  /** Silverman's bandwidth for a standard normal, with the count capped at 3,000. */
  private static final double BANDWIDTH = 0.9 * (1.349 / 1.34) * Math.pow(3000, -0.2);

  private static final Density OF_LOG = ofLognormalSample();

  @Test
  void theLogOfALognormalIsNormalWidenedByTheKernel() {
    Chart.Mark curve = curve(OF_LOG);
    for (int i = 0; i < curve.xs().length; i++) {
      assertThat(curve.ys()[i]).isCloseTo(smoothedNormal(curve.xs()[i]), within(0.003));
    }
  }

  @Test
  void aRisingFunctionGivesTheLognormal() {
    Chart.Mark curve = curve(OF_LOG.of(Math::exp));
    for (int i = 0; i < curve.xs().length; i++) {
      double x = curve.xs()[i];
      assertThat(curve.ys()[i]).isCloseTo(smoothedNormal(Math.log(x)) / x, within(0.012));
    }
  }

  @Test
  void aFallingFunctionStillGivesAPositiveDensity() {
    Chart.Mark curve = curve(OF_LOG.of(z -> 5 - 2 * z));
    for (int i = 0; i < curve.xs().length; i++) {
      assertThat(curve.ys()[i])
          .isCloseTo(smoothedNormal((5 - curve.xs()[i]) / 2) / 2, within(0.0015));
    }
  }

  @Test
  void aFlatDensityStaysFlatUpToItsEndsAndStopsThere() {
    var sketch = new Sketch(0.005);
    IntStream.rangeClosed(0, 20_000).forEach(i -> sketch.add(Math.exp(1 + i / 10_000.0)));
    Chart.Mark curve = curve(Density.ofLog(sketch, percent -> Math.exp(1 + percent / 50.0), 100));
    assertThat(curve.xs()[0]).isCloseTo(1, within(1e-9));
    assertThat(curve.xs()[curve.xs().length - 1]).isCloseTo(3, within(1e-9));
    assertThat(Arrays.stream(curve.ys()))
        .allSatisfy(y -> assertThat(y).isCloseTo(0.5, within(0.002)));
  }

  @Test
  void aCutDropsTheTailAndNothingElse() {
    Chart.Mark whole = curve(OF_LOG);
    Chart.Mark cut = curve(OF_LOG.cutAt(1));
    int kept = cut.xs().length;
    assertThat(whole.xs()[kept - 1]).isLessThanOrEqualTo(1);
    assertThat(whole.xs()[kept]).isGreaterThan(1);
    assertThat(whole.ys()).startsWith(cut.ys());
  }

  @Test
  void aViolinIsWidestAtTheModeOnBothSidesOfItsCategory() {
    var chart = new Chart(Axis.linear("category"), Axis.linear("z"));
    OF_LOG.violin(chart, 3, 0.84, Style.of(Colors.BLUE));
    Chart.Mark outline = chart.marks().get(0);
    for (int i = 0; i < outline.xs().length; i++) {
      double side = i < outline.xs().length / 2 ? -1 : 1;
      double halfWidth = 0.42 * smoothedNormal(outline.ys()[i]) / smoothedNormal(0);
      assertThat(outline.xs()[i]).isCloseTo(3 + side * halfWidth, within(0.005));
    }
  }

  private static double smoothedNormal(double z) {
    double variance = 1 + BANDWIDTH * BANDWIDTH;
    return Math.exp(-z * z / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  }

  private static Chart.Mark curve(Density density) {
    return density.chart(Axis.linear("x")).marks().get(1);
  }

  private static Density ofLognormalSample() {
    var random = new Random(1);
    double[] sample = new double[500_000];
    Arrays.setAll(sample, i -> Math.exp(random.nextGaussian()));
    Arrays.sort(sample);
    var sketch = new Sketch(0.005);
    Arrays.stream(sample).forEach(sketch::add);
    return Density.ofLog(
        sketch, percent -> sample[percent * (sample.length - 1) / 100], sample.length);
  }
}
