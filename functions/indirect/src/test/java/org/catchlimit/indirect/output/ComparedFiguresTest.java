package org.catchlimit.indirect.output;

import static java.lang.Double.NaN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.List;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.Test;

/** The figures that set methods, and runs, side by side. */
class ComparedFiguresTest {

  private static Bound bound(
      Bound.Quantity quantity, Bound.Source source, double low, double high) {
    return new Bound(quantity, source, new Range(low, high), "");
  }

  private static IndirectDetails.Year year(int year, double lower, double upper, boolean hasBoth) {
    return new IndirectDetails.Year(year, lower, upper, "", hasBoth, hasBoth);
  }

  @Test
  void eachBoundIsAStrokeInItsMethodsRowUnlessItCrosses() {
    var runs =
        new SideBySide(
            List.of(
                new SideBySide.Column(
                    "old",
                    List.of(
                        bound(Bound.Quantity.B0, Bound.Source.ENVELOPE_SURVEY, 10, 90),
                        bound(Bound.Quantity.B0, Bound.Source.ENVELOPE, 20, 70),
                        bound(Bound.Quantity.F, Bound.Source.ENVELOPE, 0.1, 0.4))),
                new SideBySide.Column(
                    "new",
                    List.of(
                        bound(Bound.Quantity.B0, Bound.Source.ENVELOPE, 60, 50),
                        bound(Bound.Quantity.B0, Bound.Source.ENVELOPE_SURVEY, 30, 80)))));
    Marks biomass = Marks.of(Marks.figure(runs.figures(List.of()), "bounds-b0-mt"));
    assertClose(biomass.named("old").xs(), 10, 90, 20, 70);
    assertClose(biomass.named("old").ys(), -0.2, -0.2, 0.8, 0.8);
    assertClose(biomass.named("new").xs(), 30, 80);
    assertClose(biomass.named("new").ys(), 0.2, 0.2);
    assertClose(biomass.shaped(Chart.Form.DOTS).xs(), 10, 90, 30, 80, 20, 70);
    assertClose(
        Marks.of(Marks.figure(runs.figures(List.of()), "bounds-f")).named("old").xs(), 0.1, 0.4);
    assertThat(new Headline(runs).answer())
        .contains("20 t to 70 t in old and no possible value (the bounds cross) in new");
  }

  @Test
  void aLoneBoundIsALowFigureWithItsEndsWrittenAndItsDetailsUnderIt() {
    var run =
        new SideBySide(
            List.of(
                new SideBySide.Column(
                    "", List.of(bound(Bound.Quantity.F, Bound.Source.VMS, 0.1234, 0.4)))));
    Figure alone = Marks.figure(run.figures(List.of()), "bounds-f");
    assertThat(alone.chart().draw().height()).isLessThan(90);
    assertThat(alone.chart().notes()).map(Chart.Note::text).containsExactly("0.123", "0.4");
    Figure detailed =
        Marks.figure(
            run.figures(
                List.of(
                    new Bound.Detail(Bound.Quantity.F, "2018", new Range(0.15, 0.3)),
                    new Bound.Detail(Bound.Quantity.PRODUCTION, "other", new Range(5, 6)),
                    new Bound.Detail(Bound.Quantity.F, "2019", new Range(0.2, 0.4)))),
            "bounds-f");
    assertClose(Marks.of(detailed).shaped(Chart.Form.LINE).xs(), 0.1234, 0.4, 0.15, 0.3, 0.2, 0.4);
    assertClose(Marks.of(detailed).shaped(Chart.Form.LINE).ys(), 0, 0, 1, 1, 2, 2);
  }

  @Test
  void eachRunsEnvelopeHasAGapWhereAYearIsOneSided() {
    var envelopes =
        new ComparedEnvelopes(
            List.of(
                new ComparedRun(
                    "old",
                    List.of(),
                    List.of(
                        year(2001, 10, 90, true),
                        year(2002, 1, 999, false),
                        year(2003, 30, 70, true)),
                    List.of()),
                new ComparedRun("new", List.of(), List.of(year(2003, 60, 50, true)), List.of())));
    Marks marks = Marks.of(envelopes.figure());
    assertClose(marks.named("old, lower").xs(), 2001, 2002, 2003);
    assertClose(marks.named("old, lower").ys(), 10, NaN, 30);
    assertClose(marks.named("old, upper").ys(), 90, NaN, 70);
    assertClose(marks.named("new, lower").ys(), 60);
    assertClose(marks.named("new, upper").ys(), 50);
    assertThat(envelopes.table().rows())
        .map(row -> row.stream().map(DataTable.Entry::shown).collect(joining("|")))
        .containsExactly("2001|10|90||", "2002||||", "2003|30|70|60|50");
  }
}
