package org.catchlimit.projection.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlRuleTest {

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "0, 5, 0",
    "0, 52.5, 0.1",
    "0, 100, 0.2",
    "0, 300, 0.2",
    "52.5, 52.4, 0",
    "52.5, 52.5, 0.1"
  })
  void fRisesFromATwentiethOfTheKinkToItsTop(double cutoff, double ssb, double f) {
    assertThat(new ControlRule(0.2, 100, cutoff).at(ssb)).isCloseTo(f, within(1e-12));
  }

  /** With F = (B − 5)/95 and B = 62 − 19F, the passes give 0.4, 0.52 and 0.496. */
  @Test
  void theRuleIsAppliedThreeTimes() {
    assertThat(new ControlRule(1, 100, 0).f(1, 43, f -> 62 - 19 * f))
        .isCloseTo(0.496, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "49.9, 500, YES",
    "50, 100, NO",
    "50, 99.9, YES",
    "99.9, 99.9, YES",
    "100, 0, NO",
    "100, NaN, NO",
    "49.9, NaN, YES",
    "70, NaN, UNDETERMINED",
    "NaN, 500, UNDETERMINED"
  })
  void statusAgainstAB35Of100(double ssb, double tenYearsOn, Status status) {
    assertThat(Status.of(ssb, tenYearsOn, 100)).isEqualTo(status);
  }
}
