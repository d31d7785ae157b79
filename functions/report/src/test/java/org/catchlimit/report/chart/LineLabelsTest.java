package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.report.draw.Drawing;
import org.junit.jupiter.api.Test;

class LineLabelsTest {
  private final Chart chart =
      new Chart(Axis.linear("x").between(0, 1), Axis.linear("y").between(0, 1)).labelledInPlace();

  @Test
  void twoCloseLinesAreLabelledOnTheirOuterSides() {
    chart
        .level(0.5, Style.of(Colors.BLUE).named("Lower"))
        .level(0.56, Style.of(Colors.RED).named("Upper"));
    assertThat(text("Upper").y())
        .isLessThan(heightOf(Colors.RED))
        .isCloseTo(heightOf(Colors.RED), within(6.0));
    assertThat(text("Lower").y())
        .isGreaterThan(heightOf(Colors.BLUE))
        .isCloseTo(heightOf(Colors.BLUE), within(12.0));
  }

  @Test
  void aLabelWithoutRoomGoesToTheLegend() {
    List<String> labels = IntStream.range(0, 6).mapToObj(i -> "Dot " + i).toList();
    labels.forEach(
        label ->
            chart.dots(new double[] {0}, new double[] {0}, Style.of(Colors.BLUE).named(label)));
    assertThat(text("Dot 0").y()).isGreaterThan(200);
    assertThat(labels.subList(2, 6)).allMatch(label -> text(label).y() < 40);
  }

  private Drawing.Text text(String label) {
    List<Drawing.Text> texts =
        items(Drawing.Text.class).stream().filter(text -> text.text().equals(label)).toList();
    assertThat(texts).hasSize(1);
    return texts.get(0);
  }

  private double heightOf(int color) {
    Drawing.Stroke line =
        items(Drawing.Stroke.class).stream()
            .filter(stroke -> stroke.color() == color)
            .findFirst()
            .orElseThrow();
    return line.lines().get(0).get(0).y();
  }

  private <T> List<T> items(Class<T> kind) {
    return chart.draw().items().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
