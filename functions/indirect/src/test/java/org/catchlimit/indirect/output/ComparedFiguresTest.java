package org.catchlimit.indirect.output;

import static java.lang.Double.NaN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.catchlimit.indirect.output.Values.assertClose;

import java.util.List;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.DataTable;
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
    Marks biomass = Marks.of(Marks.figure(runs.blocks(), "bounds-b0-mt"));
    assertClose(biomass.named("old").xs(), 10, 90, 20, 70);
    assertClose(biomass.named("old").ys(), -0.175, -0.175, 0.825, 0.825);
    assertClose(biomass.named("new").xs(), 30, 80);
    assertClose(biomass.named("new").ys(), 0.175, 0.175);
    assertClose(biomass.shaped(Chart.Form.DOTS).xs(), 10, 90, 20, 70, 30, 80);
    assertClose(Marks.of(Marks.figure(runs.blocks(), "bounds-f")).named("old").xs(), 0.1, 0.4);
    assertThat(runs.headline()).contains("20 to 70 (old) and crossed (new)");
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
