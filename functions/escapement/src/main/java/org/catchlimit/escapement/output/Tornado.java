package org.catchlimit.escapement.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Sensitivity;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/**
 * How far each sensitivity case moves one limit quota. A high q lowers the limit and a high M
 * raises it, so each end of a bar says which case gives it.
 */
final class Tornado {
  /** A bar dwarfs the rest when it is this many times as long as the next. */
  private static final double DWARFS = 3;

  /** Over a range wider than this many times its low end, the lower bars are slivers. */
  private static final double WIDE = 10;

  private static final double HALF_HEIGHT = 0.32;

  /**
   * A limit quota, and the case that gives it; "" for the run itself, or if the bar's name tells.
   */
  private record End(double limit, String label) {
    String inWords() {
      return Summary.tonnes(limit) + (label.isEmpty() ? "" : " (" + label + ")");
    }
  }

  private record Bar(String name, End low, End high) {
    double length() {
      return high.limit - low.limit;
    }

    double ratio() {
      return high.limit / low.limit;
    }
  }

  private final Question question;
  private final double stockStatus;
  private final double base;
  private final boolean logarithmic;

  /** The longest first, as they are drawn. */
  private final List<Bar> bars = new ArrayList<>();

  /** The stock status is given by its number. */
  Tornado(Findings findings, Diagnostics diagnostics, Question question, int status) {
    this.question = question;
    stockStatus = findings.inputs().stockStatus().get(status);
    base = findings.advice(question, stockStatus).limitQuota();
    Map<String, List<End>> ends = new LinkedHashMap<>();
    for (int c = 0; c < diagnostics.cases().size(); c++) {
      Sensitivity.Case altered = diagnostics.cases().get(c);
      double limit = diagnostics.limit(question, c, status);
      int years = diagnostics.years(question, c);
      if (!Double.isNaN(limit)) {
        ends.computeIfAbsent(name(altered), key -> new ArrayList<>(List.of(new End(base, ""))))
            .add(new End(limit, label(altered, years, findings.years().size())));
      }
    }
    Comparator<End> byLimit = Comparator.comparingDouble(End::limit);
    ends.forEach(
        (name, all) ->
            bars.add(new Bar(name, Collections.min(all, byLimit), Collections.max(all, byLimit))));
    bars.sort(Comparator.comparingDouble(Bar::length).reversed());
    logarithmic = needsLogAxis(bars);
    if (logarithmic) {
      bars.sort(Comparator.comparingDouble(Bar::ratio).reversed());
    }
  }

  private static boolean needsLogAxis(List<Bar> longestFirst) {
    if (longestFirst.size() < 2 || longestFirst.stream().anyMatch(bar -> !(bar.low.limit > 0))) {
      return false;
    }
    Bar longest = longestFirst.get(0);
    return longest.length() > DWARFS * longestFirst.get(1).length() || longest.ratio() > WIDE;
  }

  Figure figure() {
    String subject = "Sensitivity of the limit quota for " + question.criterion().label();
    String finding =
        bars.isEmpty()
            ? ""
            : " The widest range is for "
                + bars.get(0).name
                + ": "
                + bars.get(0).low.inWords()
                + " to "
                + bars.get(0).high.inWords()
                + ".";
    return new Figure(
        "sensitivity-" + Setting.word(question.hold()) + "-" + Labels.slug(question.criterion()),
        subject + ", " + question.hold().label().toLowerCase(Locale.ROOT),
        subject
            + ", at B/Bmsy "
            + Decimals.plain(stockStatus)
            + ". Each unknown is pinned at its lowest, middle and highest level, or some years are left out."
            + " Beside each end of a bar is the case that gives it."
            + finding
            + " "
            + Labels.held(question.hold()),
        subject + "." + finding,
        bars.isEmpty() ? Chart.leftOut("No figure: no sensitivity case could be made.") : chart());
  }

  private Chart chart() {
    String title = "Limit quota (t)";
    var chart =
        new Chart(
                logarithmic ? Axis.log(title) : Axis.fromZero(title),
                Axis.categories("", bars.stream().map(Bar::name).toList()))
            .sized(468, 240);
    Style lower = Style.of(Colors.ORANGE).named("Lower limit quota");
    Style higher = Style.of(Colors.BLUE).named("Higher limit quota");
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      chart
          .box(bar.low.limit, base, row - HALF_HEIGHT, row + HALF_HEIGHT, lower)
          .box(base, bar.high.limit, row - HALF_HEIGHT, row + HALF_HEIGHT, higher)
          .textLeftOf(bar.low.limit, row, bar.low.label)
          .textRightOf(bar.high.limit, row, bar.high.label);
    }
    return chart.upright(
        base, Style.of(Colors.INK).sized(1).named("This run: " + Summary.tonnes(base)));
  }

  private static String name(Sensitivity.Case altered) {
    Unknown unknown = altered.unknown();
    return unknown != null
        ? unknown.label()
        : altered.change() == Sensitivity.Change.YEAR_LEFT_OUT
            ? "any one year left out"
            : "the last " + Decimals.plain(altered.value()) + " years only";
  }

  private static String label(Sensitivity.Case altered, int years, int yearsOfRun) {
    Unknown unknown = altered.unknown();
    if (unknown == null) {
      return altered.change() == Sensitivity.Change.YEAR_LEFT_OUT
          ? Decimals.plain(altered.value())
          : "";
    }
    String value =
        Decimals.plain(new BigDecimal(altered.value()).round(new MathContext(3)).doubleValue());
    return (unknown == Unknown.SURVEY ? "quantile " : unknown.key() + " = ")
        + value
        + (years < yearsOfRun ? ", " + Decimals.count(years, "year") : "");
  }
}
