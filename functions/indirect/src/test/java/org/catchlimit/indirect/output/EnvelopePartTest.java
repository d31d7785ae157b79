package org.catchlimit.indirect.output;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.List;
import java.util.function.DoubleFunction;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;

/** Five years with made-up bounds, each implying an F of 100 over its biomass. */
class EnvelopePartTest {
  private static final Envelope RANGES =
      new Envelope(new Range(0.1, 0.5), new Range(0.5, 1), new Range(0.2, 2));
  private static final EnvelopePart PART =
      new EnvelopePart(
          RANGES,
          List.of(
              year(2001, new Range(200, 1000), new Range(100, 800)),
              year(2002, new Range(250, 500), new Range(400, 2000)),
              year(2003, new Range(5000, 9000), new Range(50, 125)),
              year(2004, new Range(NaN, NaN), new Range(80, 625)),
              year(2005, new Range(500, 4000), new Range(160, 1000))));

  private static Envelope.Year year(int year, Range survey, Range caught) {
    DoubleFunction<Envelope.Limit> limit = biomass -> new Envelope.Limit(biomass, 100 / biomass);
    return new Envelope.Year(
        year,
        limit.apply(survey.low()),
        limit.apply(survey.high()),
        limit.apply(caught.low()),
        limit.apply(caught.high()));
  }

  private static Marks marks(String figure) {
    return Marks.of(Marks.figure(PART.section().blocks(), figure));
  }

  @Test
  void theFourBoundsAreLines() {
    Marks marks = marks("envelope");
    assertClose(marks.named("Survey low").xs(), 2001, 2002, 2003, 2004, 2005);
    assertClose(marks.named("Survey low").ys(), 200, 250, 5000, NaN, 500);
    assertClose(marks.named("Survey high").ys(), 1000, 500, 9000, NaN, 4000);
    assertClose(marks.named("Catch low").ys(), 100, 400, 50, 80, 160);
    assertClose(marks.named("Catch high").ys(), 800, 2000, 125, 625, 1000);
  }

  @Test
  void theOverlapIsShadedAndOtherYearsAreDotted() {
    Marks marks = marks("envelope");
    assertClose(
        marks.named("Envelope").xs(), 2001, 2002, 2002, 2001, 2004.7, 2005.3, 2005.3, 2004.7);
    assertClose(marks.named("Envelope").ys(), 200, 400, 500, 800, 500, 500, 1000, 1000);
    assertClose(marks.named("Bounds cross").ys(), NaN, NaN, 5000, NaN, NaN);
    assertClose(marks.named("No survey").ys(), NaN, NaN, NaN, 80, NaN, NaN, NaN, NaN, 625, NaN);
  }

  @Test
  void theImpliedFStandsBesideTheAssumedRange() {
    Marks marks = marks("envelope-f");
    assertClose(marks.shaped(Chart.Form.LEVEL).ys(), 0.2, 2);
    assertClose(marks.named("At the lower bound").ys(), 0.5, 0.25, 0.02, NaN, 0.2);
    assertClose(marks.named("At the upper bound").ys(), 0.125, 0.2, 0.8, NaN, 0.1);
    assertClose(marks.named("No survey").ys(), NaN, NaN, NaN, 1.25, NaN, NaN, NaN, NaN, 0.16, NaN);
  }

  @Test
  void theMeansAreOverTheThreeYearsWithAnOverlap() {
    assertClose(
        PART.bounds().stream().flatMapToDouble(bound -> bound.range().ends()).limit(6).toArray(),
        950.0 / 3,
        5500.0 / 3,
        660.0 / 3,
        3800.0 / 3,
        1100.0 / 3,
        2300.0 / 3);
    assertClose(
        PART.bounds().stream().flatMapToDouble(bound -> bound.range().ends()).skip(6).toArray(),
        0.2,
        2,
        0.425 / 3,
        0.95 / 3);
  }

  @Test
  void theCautionsCountAndNameTheYears() {
    assertThat(String.join(" ", PART.cautions()))
        .containsSubsequence(
            "passes its upper in 2003:",
            "no fall survey in 2004,",
            "over 3 years (2001, 2002, 2005)",
            "In 2 of 3 years, the envelope's upper bound",
            "lowest F",
            "In 1 of 3 years, the envelope's lower bound",
            "highest F");
  }
}
