package org.catchlimit.projection.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;

/** Holds what a figure draws against what it should. */
final class Values {
  private Values() {}

  /** To a millionth of the largest. NaN, which is a gap, matches only NaN. */
  static void assertClose(double[] found, double... expected) {
    double largest =
        Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    assertThat(found).containsExactly(expected, within(1e-6 * largest));
  }
}
