package org.catchlimit.indirect.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.catchlimit.indirect.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MassBalanceTest {

  @Test
  void productionIsTheChangeInBiomassPlusCatchAndNaturalDeaths() {
    Season rose = MadeUp.season(2001, 1000, 50, 300);
    Season fell = MadeUp.season(2002, 100, 400, 100);
    assertThat(MassBalance.production(rose, 0.5, 0.25)).isEqualTo(1000 + 1000 + 2000);
    assertThat(MassBalance.production(fell, 0.5, 0.25)).isEqualTo(-1200 + 100 + 200);
    assertThat(MassBalance.meanProduction(List.of(rose, fell), 0.5, 0.25)).isEqualTo(1550);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1, true", "NaN, 1, 1, false", "1, NaN, 1, false", "1, 1, NaN, false"})
  void itNeedsTheCatchAndBothSurveys(double caught, double spring, double fall, boolean usable) {
    assertThat(MassBalance.canUse(MadeUp.season(2001, caught, spring, fall))).isEqualTo(usable);
  }

  @Test
  void noSeasonHoldsANegativeAmount() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MadeUp.season(2001, 1, -2, 1))
        .withMessageContaining("-2");
  }
}
