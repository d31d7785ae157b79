package org.catchlimit.indirect.output;

import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.catchlimit.indirect.MadeUp;
import org.catchlimit.indirect.input.Series;
import org.catchlimit.indirect.model.Depletion;
import org.catchlimit.indirect.model.Method;
import org.catchlimit.indirect.model.Removals;
import org.catchlimit.report.content.Block;
import org.catchlimit.testkit.Drawn;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fitted values are SciPy's, as in DepletionFitsTest. */
class DepletionPartTest {

  private static final double[] RATES = {
    31, 240.0 / 9, 260.0 / 12, 18.75, 170.0 / 11, 95.0 / 7, 11, 10
  };

  private static DepletionPart part(double m, Removals... seasons) {
    return new DepletionPart(
        Stream.of(seasons)
            .map(removals -> new Series(OptionalInt.empty(), "week", "days", false, removals))
            .toList(),
        new Depletion(m, 0.05));
  }

  private static Marks marks(Removals removals, String method) {
    return Marks.of(Marks.figure(part(0, removals).section().blocks(), "depletion-days-" + method));
  }

  @ParameterizedTest
  @CsvSource({
    "leslie, 0 310 550 810 960 1130 1225 1335, 9.8125776",
    "leslie-ricker, 155 430 680 885 1045 1177.5 1280 1365, 9.9474733",
    "delury, 0 10 19 31 39 50 57 67, 2.2783015",
    "delury-ricker, 5 14.5 25 35 44.5 53.5 62 70, 2.2920307",
    "ml-multinomial, 1 2 3 4 5 6 7 8, 9.8669155",
    "ml-lognormal, 1 2 3 4 5 6 7 8, 9.8104238"
  })
  void eachMethodPlotsTheCatchRatesAgainstItsOwnX(String method, String xs, double lastFitted) {
    Marks marks = marks(MadeUp.DEPLETED, method);
    double[] along = Stream.of(xs.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertClose(marks.named("Observed").xs(), along);
    assertClose(
        marks.named("Observed").ys(),
        method.startsWith("delury") ? Arrays.stream(RATES).map(Math::log).toArray() : RATES);
    assertClose(marks.named("Fit").xs(), along);
    assertThat(marks.named("Fit").ys()[7]).isCloseTo(lastFitted, within(1e-5));
  }

  @Test
  void anExactDepletionIsDrawnThroughItsPoints() {
    for (String method : List.of("leslie", "ml-lognormal", "ml-multinomial")) {
      assertClose(
          marks(MadeUp.removals("800/5 400/5 200/5 100/5"), method).named("Fit").ys(),
          160,
          80,
          40,
          20);
    }
  }

  @Test
  void withoutACurveOnlyTheRatesAreDrawn() {
    assertClose(marks(MadeUp.removals("20/2 40/2 90/3"), "ml-lognormal").ys(), 10, 20, 30);
  }

  /** The catch is 1,395, and N0 lies between 1,875.9513 and 2,037.6317. */
  @Test
  void theBoundOnFComesFromTheLimitsOfN0() {
    DepletionPart part = part(0, MadeUp.DEPLETED);
    assertClose(
        part.bounds().get(0).range().ends().toArray(),
        -log(1 - 1395 / 2037.6317),
        -log(1 - 1395 / 1875.9513));
    assertThat(part.cautions())
        .singleElement()
        .asString()
        .contains("stock is 1,950", "limits 1,880 to 2,040", "took 72% of it");
  }

  /** N0 is 2,214.822, of which 624.75213 are left after eight periods. */
  @Test
  void fLeavesOutNaturalMortality() {
    var fitted =
        new Fitted(
            new Series(OptionalInt.empty(), "week", "days", false, MadeUp.DEPLETED),
            Method.PREFERRED,
            new Depletion(0.02, 0.05).fit(Method.PREFERRED, MadeUp.DEPLETED));
    assertThat(fitted.f(0.02)).isCloseTo(log(2214.822 / 624.75213) - 0.16, within(1e-6));
  }

  @Test
  void manySeriesAreCountedByHowTheirFitsEnded() {
    Removals[] seasons =
        Stream.of(
                Collections.nCopies(2, MadeUp.DEPLETED),
                Collections.nCopies(3, MadeUp.removals("1/1 2/1 3/1")),
                Collections.nCopies(4, MadeUp.removals("1/1")))
            .flatMap(List::stream)
            .toArray(Removals[]::new);
    assertThat(part(0, seasons).cautions())
        .singleElement()
        .asString()
        .contains("Of 9 series", "2 give a stock, 3 show no depletion and 4 cannot");
  }

  @Test
  void aFitAndItsRickerFormShareTheirAxes() {
    // The last catch is large, so the catch up to the middle of its week reaches a further tick.
    List<Block> blocks = part(0, MadeUp.removals("100/1 90/1 80/1 700/14")).section().blocks();
    Drawn plain = Drawn.of(Marks.figure(blocks, "depletion-days-leslie").chart());
    Drawn ricker = Drawn.of(Marks.figure(blocks, "depletion-days-leslie-ricker").chart());
    assertThat(plain.ticksAcross()).isEqualTo(ricker.ticksAcross());
    assertThat(plain.ticksUp()).isEqualTo(ricker.ticksUp());
  }
}
