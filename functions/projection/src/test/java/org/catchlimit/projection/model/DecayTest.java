package org.catchlimit.projection.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 1})
  void agreesWithTheExponentialOnAndBeyondItsGrid(double time) {
    double[] amount = {1, 2, 30};
    double[] m = {0.05, 0.3, 1.2};
    double[] v = {0, 0.4, 1.7};
    var decay = new Decay(amount, time, m, v);
    var random = new Random(1);
    double[] found = new double[3];
    for (int i = 0; i < 5000; i++) {
      double f = Math.pow(10, 7 * random.nextDouble() - 5);
      decay.at(f, found);
      for (int a = 0; a < 3; a++) {
        double exponent = time * (m[a] + f * v[a]);
        assertThat(found[a] / (amount[a] * Math.exp(-exponent)))
            .isCloseTo(1, within(1e-15 * (1 + exponent)));
      }
    }
  }
}
