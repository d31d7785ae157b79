package org.catchlimit.escapement.output.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.figures.Charts;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Advice;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;

/**
 * The limit quotas of several runs, for the first one's two criteria: in words, a table and a
 * chart.
 */
record ComparedLimits(
    List<Criterion> criteria, List<AcceptableRisk> acceptableRisks, List<NamedAdvice> runs) {
  private static final int MOST_PRINTED = 12;

  /** All that is kept of a run, so that a large batch fits in memory. */
  record NamedAdvice(String name, List<Advice> advice) {}

  List<String> summary() {
    AcceptableRisk acceptable = acceptableRisks.get(0);
    List<String> lines = new ArrayList<>();
    for (Criterion criterion : criteria) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.add(
          "Limit quotas for "
              + Labels.name(criterion)
              + ", at "
              + Labels.status(acceptable)
              + " (acceptable risk "
              + Decimals.percent(acceptable.pStar())
              + "):");
      DataTable table = limitTable(criterion, acceptable);
      lines.addAll(
          Words.columns(
              Stream.concat(
                      Stream.of(table.columns()),
                      table.rows().stream()
                          .limit(MOST_PRINTED)
                          .map(row -> row.stream().map(Entry::shown).toList()))
                  .toList()));
    }
    if (runs.size() > MOST_PRINTED) {
      lines.add(
          "These are the first "
              + MOST_PRINTED
              + " of "
              + Decimals.grouped(runs.size())
              + "; comparison.csv has them all.");
    }
    return lines;
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Menus(
            List.of(
                new Block.Menu(
                    "criterion", "Risk of", criteria.stream().map(Labels::name).toList(), 0),
                new Block.Menu(
                    "status",
                    "Stock status",
                    acceptableRisks.stream().map(Labels::status).toList(),
                    0))));
    for (int c = 0; c < criteria.size(); c++) {
      for (int s = 0; s < acceptableRisks.size(); s++) {
        String answer = answer(criteria.get(c), acceptableRisks.get(s));
        blocks.add(
            new Block.Shown(
                Map.of("criterion", c, "status", s),
                s == 0,
                List.of(
                    new Block.Answer(answer),
                    new Block.Beside(
                        List.of(limitTable(criteria.get(c), acceptableRisks.get(s))),
                        List.of(
                            new Block.Picture(
                                answer, limitChart(criteria.get(c), acceptableRisks.get(s))))))));
      }
    }
    blocks.addAll(
        List.of(new Block.Paragraph(Labels.END_HELD), new Block.Paragraph(Labels.START_HELD)));
    return blocks;
  }

  private String answer(Criterion criterion, AcceptableRisk acceptable) {
    List<String> parts = new ArrayList<>();
    for (Hold hold : Hold.values()) {
      double[] all = limits(hold, criterion, acceptable);
      List<Integer> order =
          IntStream.range(0, all.length)
              .filter(i -> !Double.isNaN(all[i]))
              .boxed()
              .sorted(Comparator.comparingDouble(i -> all[i]))
              .toList();
      IntFunction<String> named = i -> Labels.tonnes(all[i]) + " (" + runs.get(i).name() + ")";
      String course =
          order.size() == 1
              ? "is " + named.apply(0)
              : all.length == 2
                  ? "goes from "
                      + Labels.tonnes(all[0])
                      + " to "
                      + Labels.tonnes(all[1])
                      + " ("
                      + Change.inWords(all[0], all[1])
                      + ")"
                  : "ranges from "
                      + named.apply(order.get(0))
                      + " to "
                      + named.apply(order.get(order.size() - 1));
      parts.add(course + " with " + Labels.inSentence(hold));
    }
    return "At "
        + Labels.status(acceptable)
        + ", the limit quota for "
        + Labels.name(criterion)
        + " "
        + parts.get(0)
        + ". It "
        + parts.get(1)
        + ".";
  }

  private DataTable limitTable(Criterion criterion, AcceptableRisk acceptable) {
    double[] end = limits(Hold.FINAL, criterion, acceptable);
    double[] start = limits(Hold.INITIAL, criterion, acceptable);
    Function<Double, String> tonnes = limit -> limit.isNaN() ? "n/a" : Labels.tonnes(limit);
    return new DataTable(
        "",
        "Limit quotas for "
            + Labels.name(criterion)
            + " at "
            + Labels.status(acceptable)
            + ", and their change from "
            + runs.get(0).name()
            + ".",
        List.of("Run", Labels.name(Hold.FINAL), "Change", Labels.name(Hold.INITIAL), "Change"),
        IntStream.range(0, end.length)
            .mapToObj(
                i ->
                    Stream.of(
                            runs.get(i).name(),
                            tonnes.apply(end[i]),
                            i == 0 ? "" : Change.inWords(end[0], end[i]),
                            tonnes.apply(start[i]),
                            i == 0 ? "" : Change.inWords(start[0], start[i]))
                        .map(Entry::text)
                        .toList())
            .toList());
  }

  private Chart limitChart(Criterion criterion, AcceptableRisk acceptable) {
    boolean named = runs.size() <= 30;
    Axis quota = Axis.fromZero("Limit quota (t)");
    Chart chart =
        named
            ? new Chart(quota, Axis.categories("", runs.stream().map(NamedAdvice::name).toList()))
            : new Chart(Axis.linear("Scenario's number in the batch"), quota);
    double[] numbers =
        IntStream.range(0, runs.size()).mapToDouble(i -> named ? i : i + 1).toArray();
    for (Hold hold : Hold.values()) {
      double[] values = limits(hold, criterion, acceptable);
      if (named) {
        chart
            .upright(values[0], Charts.style(hold).sized(0.7).dashed(2).named(""))
            .dots(values, numbers, Charts.style(hold).sized(3.5));
      } else {
        chart.dots(numbers, values, Charts.style(hold).sized(1.3));
      }
    }
    return chart;
  }

  /** NaN for a run that did not ask this. */
  private double[] limits(Hold hold, Criterion criterion, AcceptableRisk acceptable) {
    return runs.stream()
        .mapToDouble(
            run ->
                run.advice().stream()
                    .filter(
                        one ->
                            one.question().equals(new Question(hold, criterion))
                                && one.acceptable().equals(acceptable))
                    .mapToDouble(Advice::limitQuota)
                    .findFirst()
                    .orElse(Double.NaN))
        .toArray();
  }
}
