package org.catchlimit.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.catchlimit.testkit.Given;
import org.catchlimit.testkit.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures in a projection's warnings. */
class CautionsTest {

  private static final Given UNFISHED = TwoAges.given(0.2, 1, 0);

  private static String warnings(Given given) {
    return String.join("\n", given.run().manifest().warnings());
  }

  private static double ofl() {
    return TwoAges.landings(0.2, TwoAges.fAtSpr(0.2, 0.35), TwoAges.b100(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "1.001, true, false",
    "0.999, false, false",
    "0.00201, false, false",
    "0.00199, false, true",
    "0, false, false"
  })
  void aFixedCatchIsHeldAgainstTheOfl(double shareOfOfl, boolean over, boolean slight) {
    String warnings = warnings(UNFISHED.set("projection.catches=" + shareOfOfl * ofl()));
    assertThat(warnings.contains("above the mean OFL in 2030.")).as(warnings).isEqualTo(over);
    assertThat(warnings.contains("under a five-hundredth of the OFL in 2030."))
        .as(warnings)
        .isEqualTo(slight);
  }

  @ParameterizedTest
  @CsvSource({"0.499, true", "0.501, false"})
  void anOptimumYieldUnderHalfTheAbcIsWarnedOf(double shareOfAbc, boolean warned) {
    double abc = TwoAges.landings(0.2, TwoAges.fAtSpr(0.2, 0.4), TwoAges.b100(0.2));
    assertThat(
            warnings(UNFISHED.replace("spm.dat", "1e9", String.valueOf(shareOfAbc * abc)))
                .contains("under half its ABC in 2030"))
        .isEqualTo(warned);
  }

  /** B35% is 79.041. A stock at 30% of B100% is at 67.75. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | is 225.83, at or above B35% (79.041)",
        "0.1 | is 22.583, under half of B35% (79.041)",
        "0.3 | is 67.75, between half of B35% (79.041) and all of it; in 2040 it is"
      })
  void theStatusGivesItsFigures(double depletion, String words) {
    assertThat(
            TwoAges.given(0.2, depletion, 0)
                .replace("spm.dat", "7 1 2 3 4 5 6 7", "1 6")
                .set("outputs=report")
                .run()
                .text("report.html"))
        .contains("Under alternative 6, mean SSB in 2030 " + words);
  }

  @Test
  void recruitsExactlyOnACurveLeaveSigmaOnItsBound() {
    double[] spawners = {30, 70, 120, 230};
    double[] recruits = Arrays.stream(spawners).map(ssb -> 150 * ssb / (60 + ssb)).toArray();
    assertThat(warnings(TwoAges.withPast(0.2, "2 2 0 0", recruits, spawners)))
        .contains("sigmaR (held between 0.1 and 1.5) on its bound")
        .doesNotContain("steepness", "R0");
  }

  @Test
  void aStockThatFishingCannotReachIsRefusedByName() {
    assertThat(Refusal.of(UNFISHED.replace("simple.dat", "1 1\n0 1\n100", "1 1\n0 0\n100")))
        .contains("Stock simple: no F up to 100 brings spawning per recruit down to 40%");
  }
}
