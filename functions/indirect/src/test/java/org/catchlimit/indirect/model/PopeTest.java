package org.catchlimit.indirect.model;

import static java.lang.Double.NaN;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.assertj.core.data.Offset;
import org.catchlimit.indirect.MadeUp;
import org.junit.jupiter.api.Test;

/** At M = 2 ln 2, half of a mid-season catch would have lived to the season's end. */
class PopeTest {

  private static final double M = 2 * log(2);
  private static final Offset<Double> CLOSE = within(1e-12);
  private static final List<Season> SEASONS =
      List.of(
          MadeUp.season(2001, 800, NaN, 100),
          MadeUp.season(2002, 200, NaN, 100),
          MadeUp.season(2003, 0, NaN, 100),
          MadeUp.season(2004, NaN, NaN, 25),
          MadeUp.season(2005, 100, NaN, NaN));

  @Test
  void withTheObservedCatchesEscapementIs50And80And100Percent() {
    var pope = new Pope(SEASONS, OptionalDouble.empty());
    assertThat(pope.seasons()).extracting(Season::year).containsExactly(2001, 2002, 2003);
    assertThat(pope.escapement(SEASONS.get(1), M, 0.25)).isCloseTo(0.8, CLOSE);
    assertThat(pope.mean(M, 0.25)).isCloseTo(2.3 / 3, CLOSE);
    assertThat(pope.minimum(M, 0.25)).isCloseTo(0.5, CLOSE);
    assertThat(pope.shareBelow(0.6, M, 0.25)).isEqualTo(1.0 / 3);
    assertThat(pope.shareBelow(1, M, 0.25))
        .as("a year on the threshold is not below it")
        .isEqualTo(2.0 / 3);
  }

  @Test
  void aQuotaReplacesEveryCatchAndBringsInYearsWithoutOne() {
    var pope = new Pope(SEASONS, OptionalDouble.of(800));
    assertThat(pope.seasons()).extracting(Season::year).containsExactly(2001, 2002, 2003, 2004);
    assertThat(pope.mean(M, 0.25)).isCloseTo((3 * 0.5 + 0.2) / 4, CLOSE);
  }

  @Test
  void aNegativeQuotaIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Pope(SEASONS, OptionalDouble.of(-1)));
  }
}
