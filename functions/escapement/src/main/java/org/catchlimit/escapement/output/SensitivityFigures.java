package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Sensitivity;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** Tornado charts of the sensitivity cases, at the lowest stock status that allows any risk. */
final class SensitivityFigures {
  private record Bar(String name, double low, double high) {}

  private SensitivityFigures() {}

  static List<Block> of(Findings findings, Diagnostics diagnostics) {
    Inputs inputs = findings.inputs();
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Paragraph(diagnostics.gridCheckInWords())));
    if (!diagnostics.cases().isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "The longer a bar, the more the advice would move if that thing were known. sensitivity.csv has every case, at every stock status."));
      int status =
          IntStream.range(0, inputs.pStars().size())
              .filter(i -> inputs.pStars().get(i) > 0)
              .findFirst()
              .orElse(0);
      Question.bothWays(inputs.thresholds().headline())
          .forEach(question -> blocks.add(tornado(findings, diagnostics, question, status)));
    }
    return blocks;
  }

  private static Figure tornado(
      Findings findings, Diagnostics diagnostics, Question question, int status) {
    double stockStatus = findings.inputs().stockStatus().get(status);
    double base = findings.advice(question, stockStatus).limitQuota();
    Map<String, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
    for (int c = 0; c < diagnostics.cases().size(); c++) {
      double limit = diagnostics.limit(question, c, status);
      if (!Double.isNaN(limit)) {
        ranges
            .computeIfAbsent(name(diagnostics.cases().get(c)), key -> new DoubleSummaryStatistics())
            .accept(limit);
      }
    }
    List<Bar> bars =
        ranges.entrySet().stream()
            .map(
                range ->
                    new Bar(
                        range.getKey(),
                        Math.min(base, range.getValue().getMin()),
                        Math.max(base, range.getValue().getMax())))
            .sorted(Comparator.comparingDouble(bar -> bar.low - bar.high))
            .toList();
    var chart =
        new Chart(
                Axis.fromZero("Limit quota (t)"),
                Axis.categories("", bars.stream().map(Bar::name).toList()))
            .sized(468, 240);
    for (int i = 0; i < bars.size(); i++) {
      chart
          .box(bars.get(i).low, base, i - 0.32, i + 0.32, Style.of(Colors.ORANGE).named("Lower"))
          .box(base, bars.get(i).high, i - 0.32, i + 0.32, Style.of(Colors.BLUE).named("Higher"));
    }
    chart.upright(base, Style.of(Colors.INK).sized(1).named("This run: " + Summary.tonnes(base)));
    String subject = "Sensitivity of the limit quota for " + question.criterion().label();
    String finding =
        bars.isEmpty()
            ? ""
            : " The widest range is for "
                + bars.get(0).name
                + ": "
                + Summary.tonnes(bars.get(0).low)
                + " to "
                + Summary.tonnes(bars.get(0).high)
                + ".";
    return new Figure(
        "sensitivity-" + Setting.word(question.hold()) + "-" + Labels.slug(question.criterion()),
        subject + ", " + question.hold().label().toLowerCase(Locale.ROOT),
        subject
            + ", at B/Bmsy "
            + Decimals.plain(stockStatus)
            + ". Each unknown is pinned at its lowest, middle and highest level, or some years are left out."
            + finding
            + " "
            + Labels.held(question.hold()),
        subject + "." + finding,
        chart);
  }

  private static String name(Sensitivity.Case altered) {
    Unknown unknown = altered.unknown();
    return unknown != null
        ? unknown.label()
        : altered.change() == Sensitivity.Change.YEAR_LEFT_OUT
            ? "any one year left out"
            : "the last " + Decimals.plain(altered.value()) + " years only";
  }
}
