package org.catchlimit.indirect.output;

import java.util.List;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Fit;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** The plot of one depletion fit. */
final class DepletionFigure {
  private DepletionFigure() {}

  static Figure of(Fitted fitted) {
    List<Fit.Point> points = fitted.fit().evidence().points();
    double[] x = points.stream().mapToDouble(Fit.Point::x).toArray();
    Chart chart = axes(fitted, points.get(0)).sized(468, 250);
    if (hasCurve(points.get(0))) {
      chart.line(
          x,
          points.stream().mapToDouble(Fit.Point::fitted).toArray(),
          fitted.fit().hasStock()
              ? Style.of(Colors.RED).named("Fit")
              : Style.of(Colors.GREY).dashed(1).named("Fit: no depletion shown"));
    }
    chart.dots(
        x,
        points.stream().mapToDouble(Fit.Point::observed).toArray(),
        Style.of(Colors.BLUE).sized(2.6).named("Observed"));
    String title = fitted.series().name() + ": " + fitted.methodTitle();
    return new Figure(
        "depletion-" + Figure.slug(fitted.series().name()) + "-" + Setting.word(fitted.method()),
        title,
        title + (fitted.isPreferred() ? " (preferred). " : ". ") + fitted.inWords(),
        "Catch rates of " + Decimals.count(points.size(), "period") + ". " + fitted.inWords(),
        chart);
  }

  private static Chart axes(Fitted fitted, Fit.Point any) {
    String effort = fitted.series().effort();
    String rate = (fitted.series().inNumbers() ? "Numbers" : "Catch") + " / " + effort;
    String catchUnit = fitted.series().inNumbers() ? " (numbers)" : "";
    var byPeriod =
        new Chart(
            new Axis("Period", Axis.Type.YEARS, List.of(), false, List.of()), Axis.fromZero(rate));
    if (!hasCurve(any)) {
      return byPeriod;
    }
    return switch (fitted.method()) {
      case LESLIE ->
          new Chart(Axis.fromZero("Catch before the period" + catchUnit), Axis.fromZero(rate));
      case LESLIE_RICKER ->
          new Chart(Axis.fromZero("Catch up to mid-period" + catchUnit), Axis.fromZero(rate));
      case DELURY ->
          new Chart(
              Axis.fromZero("Effort before the period (" + effort + ")"),
              Axis.linear("ln(" + rate + ")"));
      case DELURY_RICKER ->
          new Chart(
              Axis.fromZero("Effort up to mid-period (" + effort + ")"),
              Axis.linear("ln(" + rate + ")"));
      case ML_MULTINOMIAL, ML_LOGNORMAL -> byPeriod;
    };
  }

  private static boolean hasCurve(Fit.Point point) {
    return !Double.isNaN(point.fitted());
  }
}
