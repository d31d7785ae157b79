package org.catchlimit.escapement.output.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.catchlimit.report.content.Figure;

/** One run against the first, by quota and by year, in tables and figures. */
record ContrastBlocks(Contrast contrast) {
  List<Block> all() {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(
                    contrast.after().name()
                        + " (B) against "
                        + contrast.before().name()
                        + " (A)")));
    if (contrast.years(Variable.B0).isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "There is nothing to compare by year: the runs share no year, or one was made with outputs=advice."));
    } else {
      Stream.of(Variable.values()).map(this::againstCv).forEach(blocks::add);
      Stream.of(Variable.values()).map(this::byYear).forEach(blocks::add);
    }
    blocks.addAll(
        Block.Beside.pairs(contrast.before().headline().stream().map(this::byQuota).toList()));
    return blocks;
  }

  private Figure againstCv(Variable variable) {
    List<Contrast.YearChange> years = contrast.years(variable);
    double[] cvs = years.stream().mapToDouble(Contrast.YearChange::cv).toArray();
    var chart =
        new Chart(
                Axis.fromZero("Fall survey's CV (%)"),
                Axis.linear("Change in " + Labels.name(variable) + " (%)"))
            .level(0, Style.of(Colors.GREY).sized(0.7));
    Contrast.Point[] points = Contrast.Point.values();
    for (int i = 0; i < points.length; i++) {
      Contrast.Point point = points[i];
      chart.dots(
          cvs,
          years.stream().mapToDouble(year -> year.percent(point)).toArray(),
          Style.nth(i, point.percent + "% point").sized(3.2 - 0.3 * i));
    }
    chart.dots(
        cvs,
        years.stream().mapToDouble(Contrast.YearChange::widthPercent).toArray(),
        Style.of(Colors.INK).sized(1.8).named("Width of the 90% interval"));
    String finding =
        "The change in the interval's width "
            + new YearSeries<>(years, Contrast.YearChange::year)
                .extremes(
                    Contrast.YearChange::widthPercent, percent -> Decimals.fixed(percent, 1) + "%")
            + ".";
    return new Figure(
        "change",
        "Change",
        "Change in "
            + Labels.name(variable)
            + " from "
            + contrast.before().name()
            + " to "
            + contrast.after().name()
            + ", with dots for each year at its survey's CV. "
            + finding,
        finding,
        Arrays.stream(cvs).allMatch(Double::isNaN)
            ? Chart.leftOut("No figure: the catch file has no CVs.")
            : chart);
  }

  private DataTable byYear(Variable variable) {
    List<String> columns = new ArrayList<>(List.of("Year", "CV (%)"));
    Stream.of(Contrast.Point.values())
        .map(point -> point.percent)
        .forEach(
            percent ->
                columns.addAll(List.of(percent + "% in A", percent + "% in B", "Change (%)")));
    columns.add("Change in 90% width (%)");
    DoubleFunction<Entry> value =
        number -> variable == Variable.B0 ? Entry.digits(number, 3) : Entry.fixed(number, 3);
    return new DataTable(
        "By year",
        Labels.axis(variable)
            + " for the observed catch, in "
            + contrast.before().name()
            + " (A) and "
            + contrast.after().name()
            + " (B).",
        columns,
        contrast.years(variable).stream()
            .map(
                year -> {
                  List<Entry> row =
                      new ArrayList<>(List.of(Entry.plain(year.year()), Entry.plain(year.cv())));
                  for (Contrast.Point point : Contrast.Point.values()) {
                    row.addAll(
                        List.of(
                            value.apply(point.of(year.before())),
                            value.apply(point.of(year.after())),
                            Entry.fixed(year.percent(point), 1)));
                  }
                  row.add(Entry.fixed(year.widthPercent(), 1));
                  return row;
                })
            .toList());
  }

  private Block byQuota(Criterion criterion) {
    List<Contrast.QuotaChange> end = contrast.quotas(new Question(Hold.FINAL, criterion));
    List<Contrast.QuotaChange> start = contrast.quotas(new Question(Hold.INITIAL, criterion));
    if (end.isEmpty()) {
      return new Block.Paragraph(
          "The runs share no quota with a risk of " + Labels.name(criterion) + ".");
    }
    return new DataTable(
        "By quota",
        "Mean risk of "
            + Labels.name(criterion)
            + " in "
            + contrast.before().name()
            + " (A) and "
            + contrast.after().name()
            + " (B).",
        List.of(
            "Quota (t)",
            "End held, A",
            "End held, B",
            "B / A",
            "Start held, A",
            "Start held, B",
            "B / A"),
        IntStream.range(0, end.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of(Entry.amount(end.get(i).quota())),
                            Stream.of(end.get(i), start.get(i))
                                .flatMap(
                                    risks ->
                                        Stream.of(
                                            Entry.fixed(risks.before(), 4),
                                            Entry.fixed(risks.after(), 4),
                                            Entry.fixed(risks.ratio(), 3))))
                        .toList())
            .toList());
  }
}
