package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.report.draw.Drawing;
import org.catchlimit.report.draw.Png;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static BufferedImage paint(Drawing drawing) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(new Png().of(drawing)));
  }

  @Test
  void aPngHasTheAreaAndColoursThatWereDrawn() throws IOException {
    BufferedImage image =
        paint(
            new Drawing(
                72,
                72,
                List.of(
                    new Drawing.Fill(
                        List.of(
                            new double[] {3, 3, 69, 10, 20, 60},
                            new double[] {20, 20, 20, 30, 30, 20}),
                        0x0072B2))));
    double covered =
        IntStream.range(0, 200 * 200)
            .mapToDouble(i -> 1 - ((image.getRGB(i % 200, i / 200) >> 16) & 255) / 255.0)
            .sum();
    assertThat(covered * 0.36 * 0.36)
        .isCloseTo((66 * 57 - 7 * 17) / 2.0 - 50, withinPercentage(0.2));
    assertThat(List.of(image.getRGB(110, 50) & 0xFFFFFF, image.getRGB(62, 62) & 0xFFFFFF))
        .containsExactly(0x0072B2, Colors.WHITE);
  }

  @Test
  void contoursEncloseTheValuesAboveEachLevelAndLeaveHoles() {
    double[] axis = IntStream.rangeClosed(-40, 40).mapToDouble(i -> i / 40.0).toArray();
    double[][] values =
        Arrays.stream(axis)
            .mapToObj(x -> Arrays.stream(axis).map(y -> x * x + y * y).toArray())
            .toArray(double[][]::new);
    Chart chart = Contours.of(Axis.linear("x"), Axis.linear("y"), "r squared", axis, axis, values);
    assertThat(Ticks.levels(0, 2)).containsExactly(0.5, 1.0, 1.5);
    assertThat(area(chart.marks.get(0))).isCloseTo(4, within(1e-9));
    assertThat(area(chart.marks.get(1))).isCloseTo(4 - Math.PI / 2, within(0.002));
  }

  @Test
  void aDensityMatchesTheCurveThatItsValuesCameFrom() {
    var random = new Random(1);
    double[] values =
        DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
            .limit(100_000)
            .sorted()
            .toArray();
    var sketch = new Sketch(0.005);
    Arrays.stream(values).forEach(sketch::add);
    Chart.Mark curve =
        Density.ofLog(sketch, percent -> values[percent * (values.length - 1) / 100], values.length)
            .of(Math::exp)
            .cutAt(10)
            .chart(Axis.linear("x"))
            .marks
            .get(1);
    for (int i = 0; i < curve.xs().length; i++) {
      double x = curve.xs()[i];
      assertThat(curve.ys()[i])
          .isCloseTo(
              Math.exp(-Math.log(x) * Math.log(x) / 2) / (x * Math.sqrt(2 * Math.PI)),
              within(0.035));
    }
  }

  private static double area(Chart.Mark mark) {
    double twice = 0;
    for (int i = 0, first = 0; i < mark.xs().length - 1; i++) {
      if (Double.isNaN(mark.xs()[i])) {
        first = i + 1;
      } else {
        int next = Double.isNaN(mark.xs()[i + 1]) ? first : i + 1;
        twice += mark.xs()[i] * mark.ys()[next] - mark.xs()[next] * mark.ys()[i];
      }
    }
    return Math.abs(twice) / 2;
  }
}
