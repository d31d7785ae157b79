package org.catchlimit.indirect.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {

  @ParameterizedTest
  @CsvSource({"0.3217, 0.3217", "0.3233, 0.3233", "0.999, 0.999", "0.001, 0.001", "-1, 0", "2, 1"})
  void theBestIsTheBottomOfAParabolaOrTheNearerEnd(double bottom, double best) {
    assertThat(new Profile(x -> (x - bottom) * (x - bottom)).best()).isCloseTo(best, within(1e-8));
  }

  @Test
  void theDeeperOfTwoDipsIsFound() {
    assertThat(new Profile(x -> Math.min(0.01 + Math.abs(x - 0.1), Math.abs(x - 0.9))).best())
        .isCloseTo(0.9, within(1e-8));
  }

  @Test
  void aLevelIsReachedOnTheWayToAnEndOrNotAtAll() {
    var profile = new Profile(x -> (x - 0.2) * (x - 0.2));
    assertThat(profile.reaches(0.09, 0.2, 1)).isCloseTo(0.5, within(1e-12));
    assertThat(profile.reaches(0.01, 0.2, 0)).isCloseTo(0.1, within(1e-12));
    assertThat(profile.reaches(0.09, 0.2, 0)).isZero();
  }
}
