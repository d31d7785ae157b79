package org.catchlimit.escapement.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planning trusts some correlations to settle without trying them. */
class CorrelationTest {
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
    assertThat(STRONGEST)
        .allMatch(correlation -> correlation.surelySettles(nq, nv, nm))
        .allMatch(correlation -> correlation.weights(nq, nv, nm).isPresent());
  }

  @ParameterizedTest
  @CsvSource({"0.999,0,0", "0,0.999,0", "0,0,-0.999", "0,0.7067,0.7067"})
  void aNearPerfectOneIsNotTrusted(double qv, double qm, double vm) {
    assertThat(new Correlation(qv, qm, vm).surelySettles(12, 12, 12)).isFalse();
  }
}
