package org.catchlimit.indirect.output;

import static java.lang.Double.NaN;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.List;
import org.catchlimit.indirect.MadeUp;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;

/** X = (If − Is) / qv + (1 + M/F) C, in two years whose surveys rise by 250 t and fall by 50 t. */
class MassBalancePartTest {
  private static final Envelope RANGES =
      new Envelope(new Range(0.1, 0.5), new Range(0.5, 1), new Range(0.2, 2));

  private static final Part PART =
      new MassBalancePart(
          List.of(MadeUp.season(2001, 1000, 50, 300), MadeUp.season(2003, 200, 150, 100)),
          List.of(0.5, 1.0),
          List.of(0.1, 0.25),
          RANGES);

  private static Marks marks(String figure) {
    return Marks.of(Marks.figure(PART.section().blocks(), figure));
  }

  @Test
  void eachCurveIsTheMeanProductionAtOneRatio() {
    Marks marks = marks("mass-balance");
    assertClose(marks.xs(), 0.1, 0.25, 0.1, 0.25);
    assertClose(marks.named("F/M: 0.5").ys(), 1000 + 3 * 600, 400 + 3 * 600);
    assertClose(marks.named("1").ys(), 1000 + 2 * 600, 400 + 2 * 600);
  }

  /** M/F runs from 0.25 to 5. */
  @Test
  void eachYearRunsFromItsLeastProductionToItsMost() {
    Marks marks = marks("mass-balance-by-year");
    assertClose(marks.named("Range").xs(), 2001, 2001, 2003, 2003);
    assertClose(marks.named("Range").ys(), 500 + 1250, 2500 + 6000, -500 + 250, -100 + 1200);
    assertClose(marks.named("Catch").ys(), 1000, NaN, 200);
  }

  @Test
  void theBoundIsTheMeanAtTheCorners() {
    assertClose(PART.bounds().get(0).range().ends().toArray(), 200 + 1.25 * 600, 1000 + 6 * 600);
  }
}
