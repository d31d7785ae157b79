package org.catchlimit.projection.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SixDigitsTest {
  private static String text(double value) {
    return new String(SixDigits.spaced().number(value).toBytes(), UTF_8);
  }

  @Test
  void spellsRoundAndAwkwardValues() {
    assertThat(
            DoubleStream.of(0, 1, 0.5, 1200, 999_999.6, 0.09999999, 12_345_678, 1.5e-7, Double.NaN)
                .mapToObj(SixDigitsTest::text))
        .containsExactly("0", "1", "0.5", "1200", "1000000", "0.1", "12345700", "0.00000015", "NA");
  }

  @Test
  void roundsAsBigDecimalDoesAtEverySize() {
    var random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      double value = Math.pow(10, 36 * random.nextDouble() - 16);
      assertThat(new BigDecimal(text(value)))
          .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(6)));
    }
  }
}
