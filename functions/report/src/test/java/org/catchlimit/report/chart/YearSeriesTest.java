package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class YearSeriesTest {
  private record Landing(int year, double tonnes) {}

  @Test
  void yearsAreInOrderAndMissingOnesAreGaps() {
    YearSeries<Landing> series =
        series(new Landing(2003, 5), new Landing(2000, 8), new Landing(2001, 0));
    assertThat(series.years()).containsExactly(2000, 2001, 2002, 2003);
    assertThat(Arrays.stream(series.of(Landing::tonnes)))
        .containsExactly(8.0, 0.0, Double.NaN, 5.0);
  }

  @Test
  void extremesRunFromTheLeastToTheGreatestKnownValue() {
    assertThat(
            extremes(
                new Landing(1999, 8),
                new Landing(2000, Double.NaN),
                new Landing(2001, 5),
                new Landing(2004, 3)))
        .isEqualTo("ranges from 3 t in 2004 to 8 t in 1999");
  }

  @Test
  void oneKnownValueOrNoneIsNoRange() {
    assertThat(extremes(new Landing(1999, 8), new Landing(2000, Double.NaN)))
        .isEqualTo("is 8 t in 1999");
    assertThat(extremes()).isEqualTo("is not known for any year");
    assertThat(series().years()).isEmpty();
  }

  private static YearSeries<Landing> series(Landing... landings) {
    return new YearSeries<>(List.of(landings), Landing::year);
  }

  private static String extremes(Landing... landings) {
    return series(landings).extremes(Landing::tonnes, tonnes -> (int) tonnes + " t");
  }
}
