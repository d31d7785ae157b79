package org.catchlimit.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  /** The right-hand sides are from write.csv in R 4.2. */
  @ParameterizedTest
  @CsvSource({
    "24000,24000",
    "100000,1e+05",
    "110000,110000",
    "1200000,1200000",
    "0.0001,1e-04",
    "0.00012,0.00012",
    "0.001,0.001",
    "1e15,1e+15",
    "123456789012345678,123456789012345680",
    "0.30000000000000004,0.3",
    "3.3333333333333333e-6,3.33333333333333e-06",
    "1e-300,1e-300",
    "Infinity,Inf",
    "0,0",
    "-2.5,-2.5",
    "0.9999999999999999,1"
  })
  void writesNumbersAsRDoes(double value, String text) {
    assertThat(new String(Csv.asR().number(value).toBytes(), UTF_8)).isEqualTo(text);
  }

  @Test
  void roundsToFifteenDigitsExactly() {
    var random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      double power = Double.parseDouble("1e" + (random.nextInt(25) - 10));
      double value =
          i % 5 == 0
              ? power * (1 + (random.nextInt(41) - 20) * 0x1p-53)
              : random.nextDouble() * power;
      assertThat(new BigDecimal(Decimals.plain(value)))
          .as("%s", value)
          .isEqualByComparingTo(
              new BigDecimal(value).round(new MathContext(15, RoundingMode.HALF_EVEN)));
    }
  }

  @Test
  void writesNumbersForPeople() {
    assertThat(
            List.of(
                Decimals.plain(100_000),
                Decimals.fixed(-1234567.25, 1),
                Decimals.fixed(-0.01, 1),
                Decimals.significant(0.0123456, 3),
                Decimals.significant(46669.4, 3),
                Decimals.percent(0.35)))
        .containsExactly("100000", "-1,234,567.3", "0.0", "0.0123", "46,669", "35%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.012345 | 0.0123",
        "46669 | 46,700",
        "999600 | 1 million",
        "202718345 | 203 million",
        "-1391946 | -1.39 million",
        "2.5e9 | 2.5 billion"
      })
  void aRoughNumberHasThreeDigitsAtAnySize(double value, String text) {
    assertThat(Decimals.roughly(value, 3)).isEqualTo(text);
  }
}
