package org.catchlimit.escapement.output;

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
record PairBlocks(RunPair pair) {
  List<Block> all() {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(
                    pair.afterName() + " (B) against " + pair.beforeName() + " (A)")));
    if (pair.years(Variable.B0).isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "There is nothing to compare by year: the runs share no year, or one was made with outputs=advice."));
    } else {
      Stream.of(Variable.values()).map(this::againstCv).forEach(blocks::add);
      Stream.of(Variable.values()).map(this::byYear).forEach(blocks::add);
    }
    blocks.addAll(
        Block.Beside.pairs(pair.before().headline().stream().map(this::byQuota).toList()));
    return blocks;
  }

  private Figure againstCv(Variable variable) {
    List<RunPair.YearChange> years = pair.years(variable);
    double[] cvs = years.stream().mapToDouble(RunPair.YearChange::cv).toArray();
    var chart =
        new Chart(
                Axis.fromZero("Fall survey's CV (%)"),
                Axis.linear("Change in " + Labels.name(variable) + " (%)"))
            .level(0, Style.of(Colors.GREY).sized(0.7));
    for (int i = 0; i < Digest.PERCENTS.size(); i++) {
      int point = i;
      chart.dots(
          cvs,
          years.stream().mapToDouble(year -> year.percent(point)).toArray(),
          Style.nth(i, Digest.PERCENTS.get(i) + "% point").sized(3.2 - 0.3 * i));
    }
    chart.dots(
        cvs,
        years.stream().mapToDouble(RunPair.YearChange::widthPercent).toArray(),
        Style.of(Colors.INK).sized(1.8).named("Width of the 90% interval"));
    String finding =
        "The change in the interval's width "
            + new YearSeries<>(years, RunPair.YearChange::year)
                .extremes(
                    RunPair.YearChange::widthPercent, percent -> Decimals.fixed(percent, 1) + "%")
            + ".";
    return new Figure(
        "change",
        "Change",
        "Change in "
            + Labels.name(variable)
            + " from "
            + pair.beforeName()
            + " to "
            + pair.afterName()
            + ", with dots for each year at its survey's CV. "
            + finding,
        finding,
        Arrays.stream(cvs).allMatch(Double::isNaN)
            ? Chart.leftOut("No figure: the catch file has no CVs.")
            : chart);
  }

  private DataTable byYear(Variable variable) {
    List<String> columns = new ArrayList<>(List.of("Year", "CV (%)"));
    Digest.PERCENTS.forEach(
        percent -> columns.addAll(List.of(percent + "% in A", percent + "% in B", "Change (%)")));
    columns.add("Change in 90% width (%)");
    DoubleFunction<Entry> value =
        number -> variable == Variable.B0 ? Entry.digits(number, 3) : Entry.fixed(number, 3);
    return new DataTable(
        "By year",
        Labels.axis(variable)
            + " for the observed catch, in "
            + pair.beforeName()
            + " (A) and "
            + pair.afterName()
            + " (B).",
        columns,
        pair.years(variable).stream()
            .map(
                year -> {
                  List<Entry> row =
                      new ArrayList<>(List.of(Entry.plain(year.year()), Entry.plain(year.cv())));
                  IntStream.range(0, Digest.PERCENTS.size())
                      .forEach(
                          i ->
                              row.addAll(
                                  List.of(
                                      value.apply(year.before().get(i)),
                                      value.apply(year.after().get(i)),
                                      Entry.fixed(year.percent(i), 1))));
                  row.add(Entry.fixed(year.widthPercent(), 1));
                  return row;
                })
            .toList());
  }

  private Block byQuota(Criterion criterion) {
    List<RunPair.QuotaChange> end = pair.quotas(new Question(Hold.FINAL, criterion));
    List<RunPair.QuotaChange> start = pair.quotas(new Question(Hold.INITIAL, criterion));
    if (end.isEmpty()) {
      return new Block.Paragraph(
          "The runs share no quota with a risk of " + criterion.label() + ".");
    }
    return new DataTable(
        "By quota",
        "Mean risk of "
            + criterion.label()
            + " in "
            + pair.beforeName()
            + " (A) and "
            + pair.afterName()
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
