package org.catchlimit.escapement.output.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.figures.Charts;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.report.SharedAxis;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** Mean risk against quota, with a line for each run. */
final class ComparedRisks {
  private ComparedRisks() {}

  static Section section(StoredRun base, List<Contrast> contrasts) {
    List<Block> figures = new ArrayList<>();
    for (Criterion criterion : base.headline()) {
      Axis risk =
          SharedAxis.over(
              Axis.percent("Mean risk of " + Labels.name(criterion)),
              risks(base, contrasts, criterion));
      for (Hold hold : Hold.values()) {
        var question = new Question(hold, criterion);
        var chart = new Chart(Charts.quotaAxis(), risk);
        chart.line(
            Charts.array(base.quotas()),
            Charts.array(base.meanRisks(question)),
            Style.of(Colors.GREY).sized(3.2).named(base.name()));
        for (int i = 0; i < contrasts.size(); i++) {
          StoredRun other = contrasts.get(i).after();
          if (!other.meanRisks(question).isEmpty()) {
            chart.line(
                Charts.array(other.quotas()),
                Charts.array(other.meanRisks(question)),
                Style.nth(i, contrasts.get(i).after().name()).sized(1.3));
          }
        }
        String words =
            "Mean risk of "
                + Labels.name(criterion)
                + " against quota. For "
                + base.name()
                + " it "
                + Labels.course(base.quotas(), Charts.array(base.meanRisks(question)))
                + ". "
                + Labels.held(hold);
        figures.add(
            new Figure(
                "risk",
                "Risk",
                words,
                words,
                Charts.withPolicy(chart, base.acceptableRisks().subList(0, 1))));
      }
    }
    return new Section("Risk by quota", Block.Beside.pairs(figures));
  }

  /** Of every run, under both ways of holding biomass. */
  private static DoubleStream risks(StoredRun base, List<Contrast> contrasts, Criterion criterion) {
    return Stream.concat(Stream.of(base), contrasts.stream().map(Contrast::after))
        .flatMap(run -> Question.bothWays(List.of(criterion)).stream().map(run::meanRisks))
        .flatMap(List::stream)
        .mapToDouble(Double::doubleValue);
  }
}
