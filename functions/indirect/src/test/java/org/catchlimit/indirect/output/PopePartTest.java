package org.catchlimit.indirect.output;

import static java.lang.Double.NaN;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.List;
import java.util.OptionalDouble;
import org.catchlimit.indirect.MadeUp;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.indirect.model.Pope;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.indirect.model.Season;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;

class PopePartTest {
  private static final Envelope RANGES =
      new Envelope(new Range(0.1, 0.5), new Range(0.5, 1), new Range(0.2, 2));
  private static final List<Season> SEASONS =
      List.of(MadeUp.season(2001, 1000, NaN, 100), MadeUp.season(2002, 200, NaN, 300));
  private static final Part PART =
      new PopePart(
          new Pope(SEASONS, OptionalDouble.empty()),
          List.of(
              new Pope(SEASONS, OptionalDouble.of(400)), new Pope(SEASONS, OptionalDouble.of(900))),
          List.of(0.2, 2.0),
          List.of(0.1, 0.3),
          0.4,
          RANGES);

  private static Marks marks(String figure) {
    return Marks.of(Marks.figure(PART.section().blocks(), figure));
  }

  private static double escapement(double fall, double caught, double m, double qv) {
    return 1 / (1 + caught * qv / fall / exp(m / 2));
  }

  private static double first(double m, double qv) {
    return escapement(100, 1000, m, qv);
  }

  private static double second(double m, double qv) {
    return escapement(300, 200, m, qv);
  }

  private static double mean(double m, double qv) {
    return (first(m, qv) + second(m, qv)) / 2;
  }

  private static double meanAt(double quota, double m, double qv) {
    return (escapement(100, quota, m, qv) + escapement(300, quota, m, qv)) / 2;
  }

  @Test
  void eachCurveIsOneMAlongQv() {
    assertClose(marks("pope-mean").xs(), 0.1, 0.3, 0.1, 0.3);
    assertClose(
        marks("pope-mean").ys(), mean(0.2, 0.1), mean(0.2, 0.3), mean(2, 0.1), mean(2, 0.3));
    assertClose(
        marks("pope-minimum").ys(), first(0.2, 0.1), first(0.2, 0.3), first(2, 0.1), first(2, 0.3));
    assertClose(marks("pope-share-below").ys(), 0, 0.5, 0, 0);
  }

  @Test
  void eachYearRunsFromItsLeastEscapementToItsMost() {
    Marks marks = marks("pope-by-year");
    assertClose(marks.named("Range").xs(), 2001, 2001, 2002, 2002);
    assertClose(
        marks.named("Range").ys(),
        first(0.5, 0.5),
        first(1, 0.1),
        second(0.5, 0.5),
        second(1, 0.1));
    assertClose(marks.named("40%").ys(), 0.4);
  }

  @Test
  void eachQuotaHasAHopefulAndACautiousEnd() {
    Marks marks = marks("pope-by-quota");
    assertClose(marks.xs(), 400, 900, 400, 900);
    assertClose(marks.named("Low qv, high M").ys(), meanAt(400, 1, 0.1), meanAt(900, 1, 0.1));
    assertClose(marks.named("High qv, low M").ys(), meanAt(400, 0.5, 0.5), meanAt(900, 0.5, 0.5));
    assertClose(marks.named("40%").ys(), 0.4);
  }

  @Test
  void theBoundsAreOfTheMeanYearAndTheWorst() {
    assertThat(PART.bounds())
        .extracting(Bound::source)
        .containsExactly(Bound.Source.POPE, Bound.Source.POPE_MINIMUM);
    assertClose(
        PART.bounds().stream().flatMapToDouble(bound -> bound.range().ends()).toArray(),
        mean(0.5, 0.5),
        mean(1, 0.1),
        first(0.5, 0.5),
        first(1, 0.1));
  }
}
