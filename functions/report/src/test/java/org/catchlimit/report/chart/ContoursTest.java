package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
  private static final double[] AXIS =
      IntStream.rangeClosed(-40, 40).mapToDouble(i -> i / 40.0).toArray();

  private record Corner(double x, double y) {}

  @Test
  void ringsOfABowlAreCirclesAtItsLevels() {
    Chart chart = contours((x, y) -> x * x + y * y);
    assertThat(chart.key().orElseThrow().labels().values()).containsExactly("0.5", "1", "1.5");
    for (int band = 1; band <= 3; band++) {
      double level = 0.5 * band;
      assertThat(cornersOffTheFrame(chart.marks().get(band)))
          .hasSizeGreaterThan(20)
          .allSatisfy(at -> assertThat(at.x * at.x + at.y * at.y).isCloseTo(level, within(2e-4)));
    }
  }

  @Test
  void aSlopeKeepsItsXApartFromItsY() {
    Chart chart = contours((x, y) -> 3 * x + y);
    assertThat(chart.key().orElseThrow().labels().values()).startsWith("−3", "−2");
    assertThat(cornersOffTheFrame(chart.marks().get(2)))
        .isNotEmpty()
        .allSatisfy(at -> assertThat(3 * at.x + at.y).isCloseTo(-2, within(1e-12)));
  }

  @Test
  void valuesUnderALevelLeaveAHole() {
    List<Chart.Mark> bands = contours((x, y) -> x * x + y * y).marks();
    assertThat(area(bands.get(0))).isCloseTo(4, within(1e-9));
    assertThat(area(bands.get(1))).isCloseTo(4 - Math.PI / 2, within(0.002));
  }

  @Test
  void missingValuesStayBlank() {
    Chart chart = contours((x, y) -> x > 0.5 ? Double.NaN : y);
    assertThat(area(chart.marks().get(0))).isCloseTo(1.5 * 2, within(1e-9));
  }

  @Test
  void aFlatSurfaceIsASentence() {
    assertThat(contours((x, y) -> 7).message).startsWith("No contours: z is 7");
  }

  @Test
  void valuesMustFillTheGrid() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Contours.of(
                    Axis.linear("x"), Axis.linear("y"), "z", AXIS, AXIS, new double[81][80]));
  }

  private static Chart contours(DoubleBinaryOperator surface) {
    double[][] values =
        Arrays.stream(AXIS)
            .mapToObj(x -> Arrays.stream(AXIS).map(y -> surface.applyAsDouble(x, y)).toArray())
            .toArray(double[][]::new);
    return Contours.of(Axis.linear("x"), Axis.linear("y"), "z", AXIS, AXIS, values);
  }

  private static List<Corner> cornersOffTheFrame(Chart.Mark band) {
    return rings(band).stream()
        .flatMap(List::stream)
        .filter(at -> Math.abs(at.x) < 1 && Math.abs(at.y) < 1)
        .toList();
  }

  /** By the shoelace formula, in which a hole counts against its ring. */
  private static double area(Chart.Mark band) {
    double twice = 0;
    for (List<Corner> ring : rings(band)) {
      for (int i = 0; i < ring.size(); i++) {
        Corner from = ring.get(i);
        Corner to = ring.get((i + 1) % ring.size());
        twice += from.x * to.y - to.x * from.y;
      }
    }
    return Math.abs(twice) / 2;
  }

  private static List<List<Corner>> rings(Chart.Mark band) {
    List<List<Corner>> rings = new ArrayList<>();
    List<Corner> ring = new ArrayList<>();
    for (int i = 0; i < band.xs().length; i++) {
      if (Double.isNaN(band.xs()[i])) {
        rings.add(ring);
        ring = new ArrayList<>();
      } else {
        ring.add(new Corner(band.xs()[i], band.ys()[i]));
      }
    }
    return rings;
  }
}
