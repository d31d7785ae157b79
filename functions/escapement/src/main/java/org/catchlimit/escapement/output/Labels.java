package org.catchlimit.escapement.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.DerivedGrid;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** How variables and figures are put into words. */
final class Labels {
  private Labels() {}

  /** Inside a sentence. */
  static String name(Variable variable) {
    return switch (variable) {
      case B0 -> "starting biomass B0";
      case F -> "fishing mortality F";
      case F_OVER_M -> "F/M";
      case ESCAPEMENT -> "escapement";
    };
  }

  /** On an axis, with its unit. */
  static String axis(Variable variable) {
    return switch (variable) {
      case B0 -> "Starting biomass B0 (t)";
      case F -> "Fishing mortality F (per season)";
      case F_OVER_M -> "F/M (ratio)";
      case ESCAPEMENT -> "Escapement (share)";
    };
  }

  static String slug(Variable variable) {
    return Figure.slug(Digest.key(variable));
  }

  static String slug(Criterion criterion) {
    return Figure.slug(criterion.label());
  }

  static String value(Variable variable, double value) {
    return Decimals.significant(value, 3) + (variable == Variable.B0 ? " t" : "");
  }

  static String risk(double share) {
    return Decimals.fixed(100 * share, 1) + "%";
  }

  static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** For a caption about quotas. */
  static String held(Hold hold) {
    return hold.label() + " (holdBiomass: " + Setting.word(hold) + ").";
  }

  /** Stands in for a figure whose grid cannot be used, so that later ones keep their numbers. */
  static Figure missingFigure(String name, String subject, DerivedGrid grid) {
    String why = grid.caution().orElseThrow();
    return new Figure(
        name, subject, subject + ": no figure.", subject + ". " + why, Chart.leftOut(why));
  }

  static Axis quotaAxis() {
    return Axis.linear("Quota (t)");
  }

  static Axis riskAxis(Criterion criterion) {
    return Axis.percent("Risk of " + criterion.label());
  }

  static Style style(Hold hold) {
    return Style.of(hold == Hold.FINAL ? Colors.BLUE : Colors.RED).sized(2).named(hold.label());
  }

  /** Adds a line at P* for each stock status; statuses with the same P* share one. */
  static Chart withPolicy(Chart chart, List<Double> stockStatus) {
    Map<Double, List<String>> statuses =
        stockStatus.stream()
            .collect(
                Collectors.groupingBy(
                    RiskPolicy::pStar,
                    TreeMap::new,
                    Collectors.mapping(Decimals::plain, Collectors.toList())));
    int index = 0;
    for (Map.Entry<Double, List<String>> level : statuses.entrySet()) {
      chart.level(
          level.getKey(),
          Style.guide(
              index++,
              "P* "
                  + Decimals.percent(level.getKey())
                  + " at B/Bmsy "
                  + String.join(", ", level.getValue())));
    }
    return chart;
  }

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** "goes from 5.7% at 24,000 t to 28.0% at 60,000 t". */
  static String course(List<Double> quotas, double[] risks) {
    int last = risks.length - 1;
    return (last == 0
            ? "is "
            : "goes from " + risk(risks[0]) + " at " + Summary.tonnes(quotas.get(0)) + " to ")
        + risk(risks[last])
        + " at "
        + Summary.tonnes(quotas.get(last));
  }
}
