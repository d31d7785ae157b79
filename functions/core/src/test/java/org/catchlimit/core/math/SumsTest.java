package org.catchlimit.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

class SumsTest {
  @Test
  void keepsWhatPlainAdditionLoses() {
    assertThat(Sums.of(DoubleStream.generate(() -> 0.1).limit(10))).isEqualTo(1.0);
    assertThat(Sums.of(DoubleStream.of(1e16, 1, 1))).isEqualTo(1e16 + 2);
  }

  @Test
  void hasAnAnswerForNothingAndForInfinity() {
    assertThat(Sums.of(DoubleStream.empty())).isZero();
    assertThat(Sums.mean(DoubleStream.empty())).isNaN();
    assertThat(Sums.of(DoubleStream.of(1, Double.POSITIVE_INFINITY, 2))).isInfinite().isPositive();
    assertThat(Sums.of(DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)))
        .isNaN();
  }

  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void agreesWithJava17ToTheLastBit() {
    var random = new Random(1);
    for (int count = 1; count < 500; count++) {
      double[] values =
          random.doubles(count, -1, 1).map(x -> Math.scalb(x, random.nextInt(40))).toArray();
      assertThat(Sums.of(values)).isEqualTo(Arrays.stream(values).sum());
      assertThat(Sums.mean(values)).isEqualTo(Arrays.stream(values).average().orElseThrow());
    }
  }
}
