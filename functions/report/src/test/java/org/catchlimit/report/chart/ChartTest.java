package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Style STYLE = Style.of(Colors.BLUE);

  private final Chart chart = new Chart(Axis.years(), Axis.linear("t"));

  @Test
  void aBandBreaksAtAGapAndALoneYearIsABar() {
    chart.band(
        new double[] {1, 2, 3, 4},
        new double[] {10, 20, Double.NaN, 40},
        new double[] {11, 22, 33, 44},
        STYLE);
    assertThat(chart.marks()).hasSize(2);
    assertThat(chart.marks().get(0).xs()).containsExactly(1, 2, 2, 1);
    assertThat(chart.marks().get(0).ys()).containsExactly(10, 20, 22, 11);
    assertThat(chart.marks().get(1).xs()).containsExactly(3.7, 4.3, 4.3, 3.7);
    assertThat(chart.marks().get(1).ys()).containsExactly(40, 40, 44, 44);
  }

  @Test
  void aLineNeedsAYForEachX() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.line(new double[2], new double[3], STYLE))
        .withMessageContaining("3 for 2");
  }
}
