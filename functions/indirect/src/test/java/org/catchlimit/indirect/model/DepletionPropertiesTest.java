package org.catchlimit.indirect.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds of the fits to any series. */
class DepletionPropertiesTest {

  @Test
  void thePreferredIntervalHoldsTheTruthAbout95TimesIn100() {
    var random = new Random(1);
    int held = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<Removals.Period> periods = new ArrayList<>();
      double left = 1e6;
      for (int week = 1; week <= 15; week++) {
        double effort = 30 + random.nextInt(30);
        double caught = 0.0015 * effort * left * Math.exp(-0.01 + 0.1 * random.nextGaussian());
        periods.add(new Removals.Period(week, caught, effort));
        left = left * Math.exp(-0.02) - caught * Math.exp(-0.01);
      }
      Estimate n0 =
          new Depletion(0.02, 0.05).fit(Method.PREFERRED, new Removals(periods)).stock().n0();
      held += n0.lower() <= 1e6 && 1e6 <= n0.upper() ? 1 : 0;
    }
    assertThat(held).isBetween(368, 392);
  }

  @Test
  void anySeriesGivesAPositiveStockOrAReason() {
    var random = new Random(2);
    for (int trial = 0; trial < 1500; trial++) {
      double spread = random.nextInt(4) * random.nextInt(4);
      double fall = 2 * random.nextDouble();
      var removals =
          new Removals(
              IntStream.rangeClosed(1, 1 + random.nextInt(8))
                  .mapToObj(
                      week ->
                          new Removals.Period(
                              week,
                              random.nextInt(8) == 0
                                  ? 0
                                  : 1e4 * Math.exp(spread * random.nextGaussian() - fall * week),
                              random.nextInt(20) == 0
                                  ? 0
                                  : Math.exp(spread * random.nextGaussian())))
                  .toList());
      for (Method method : Method.values()) {
        Fit fit = new Depletion(trial % 2 * 0.05, 0.05).fit(method, removals);
        Estimate n0 = fit.stock().n0();
        assertThat(
                fit.hasStock()
                    ? n0.value() > 0
                        && Double.isFinite(n0.value() + n0.se())
                        && !(n0.lower() < 0)
                        && n0.upper() >= n0.value() * (1 - 1e-9)
                    : Double.isNaN(n0.value()) && !fit.notes().isEmpty())
            .as(() -> method + " " + removals + " " + fit.stock())
            .isTrue();
      }
    }
  }
}
