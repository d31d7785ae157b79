package org.catchlimit.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "1.01, 2", "0.03, 0.05", "5.1, 10", "1700, 2000", "0.20000000000000004, 0.2"})
  void aStepIsTheNextRoundNumber(double least, double step) {
    assertThat(Ticks.step(least)).isEqualTo(step);
  }

  @Test
  void multiplesAreExactDecimalsAndTakeInBothEnds() {
    assertThat(Ticks.multiples(0.1, -0.1, 0.3)).containsExactly(-0.1, 0.0, 0.1, 0.2, 0.3);
    assertThat(Ticks.multiples(5, 1, 14)).containsExactly(5.0, 10.0);
  }

  @Test
  void logTicksRepeatTheirDigitsInEachChosenDecade() {
    assertThat(Ticks.logarithmic(List.of(1.0, 2.0, 5.0), 1, 0.2, 30))
        .containsExactly(0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0);
    assertThat(Ticks.logarithmic(List.of(1.0), 2, 0.005, 5000)).containsExactly(0.01, 1.0, 100.0);
  }

  @Test
  void levelsAreEvenForANarrowRangeAndByRatioForAWideOne() {
    assertThat(Ticks.levels(0, 2)).containsExactly(0.5, 1.0, 1.5);
    assertThat(Ticks.levels(1, 10)).containsExactly(1.5, 2.0, 3.0, 5.0, 7.0);
    assertThat(Ticks.levels(1, 200)).containsExactly(2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
    assertThat(Ticks.levels(1, 1e5)).containsExactly(10.0, 100.0, 1000.0, 10000.0);
    assertThat(Ticks.levels(3, 3 + 1e-12)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | 0", "25000 | 25,000", "-0.5 | −0.5", "2e-7 | 2e−7", "5e10 | 5e10"})
  void labelsHaveThousandsMarksATrueMinusAndPowersOnlyAtTheExtremes(double value, String label) {
    assertThat(Ticks.label(value)).isEqualTo(label);
  }
}
