package org.catchlimit.escapement.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.catchlimit.escapement.model.Correlation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planning trusts some correlations to settle without trying them. */
class CopulaWeightsTest {
  /** Each is near the edge of what is trusted. */
  private static final List<Correlation> STRONGEST =
      List.of(
          new Correlation(0.8, 0, 0),
          new Correlation(0, -0.8, 0),
          new Correlation(0, 0.56, 0.56),
          new Correlation(0.73, 0.73, 0.73),
          new Correlation(-0.42, -0.42, -0.42),
          new Correlation(0.7, -0.6, -0.6));

  @ParameterizedTest
  @CsvSource({
    "1,1,1",
    "2,2,2",
    "2,3,3",
    "3,3,3",
    "3,4,5",
    "12,12,12",
    "25,20,20",
    "1,200,200",
    "2,20000,2",
    "3,3,13000",
    "60,60,60"
  })
  void whatIsTrustedDoesSettle(int nq, int nv, int nm) {
    assertThat(STRONGEST.stream().map(correlation -> new CopulaWeights(correlation, nq, nv, nm)))
        .allMatch(CopulaWeights::surelySettle)
        .allMatch(weights -> weights.shares().isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "0.82,0,0,12",
    "0,0.999,0,12",
    "0,0,-0.999,12",
    "0,0.7067,0.7067,12",
    "0.76,0.76,0.76,12",
    "0.1,0,0,201"
  })
  void aStrongerOneOrAVastLevelIsNotTrusted(double qv, double qm, double vm, int levels) {
    assertThat(new CopulaWeights(new Correlation(qv, qm, vm), levels, 3, levels).surelySettle())
        .isFalse();
  }

  /** Far from the diagonal the density is e^−10,000, and whole levels of v have nothing nearer. */
  @Test
  void noLevelIsLostToUnderflow() {
    double[] shares =
        new CopulaWeights(new Correlation(0.9999, 0, 0), 1, 9, 1).shares().orElseThrow();
    assertThat(shares)
        .containsExactly(DoubleStream.generate(() -> 1.0 / 9).limit(9).toArray(), within(1e-12));
  }
}
