package org.catchlimit.escapement.output.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.output.words.GridCautions;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.GridVerdict;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** The axes, styles and lines that the analysis's charts share. */
public final class Charts {
  private Charts() {}

  public static Axis quotaAxis() {
    return Axis.linear("Quota (t)");
  }

  static Axis riskAxis(Criterion criterion) {
    return Axis.percent("Risk of " + Labels.name(criterion));
  }

  public static Style style(Hold hold) {
    return Style.of(hold == Hold.FINAL ? Colors.BLUE : Colors.RED)
        .sized(2)
        .named(Labels.name(hold));
  }

  /** Adds a line at each P*; statuses with the same P* share one. */
  public static Chart withPolicy(Chart chart, List<AcceptableRisk> acceptableRisks) {
    SortedMap<Double, List<String>> statuses = new TreeMap<>();
    for (AcceptableRisk acceptable : acceptableRisks) {
      List<String> sharing =
          statuses.computeIfAbsent(acceptable.pStar(), pStar -> new ArrayList<>());
      acceptable.stockStatus().ifPresent(status -> sharing.add(Decimals.plain(status)));
    }
    int index = 0;
    for (Map.Entry<Double, List<String>> level : statuses.entrySet()) {
      String at =
          level.getValue().isEmpty() ? "" : " at B/Bmsy " + String.join(", ", level.getValue());
      chart.level(
          level.getKey(), Style.guide(index++, "P* " + Decimals.percent(level.getKey()) + at));
    }
    return chart;
  }

  /** The one that a figure of limit quotas shows: the strictest that allows any risk. */
  public static AcceptableRisk drawnFor(List<AcceptableRisk> acceptableRisks) {
    return acceptableRisks.stream()
        .filter(one -> one.pStar() > 0)
        .findFirst()
        .orElse(acceptableRisks.get(0));
  }

  /** For each wanted threshold in turn, the nearest listed one not yet taken, while any is left. */
  static List<Criterion> nearest(List<Criterion> listed, List<Double> wanted) {
    List<Criterion> picked = new ArrayList<>();
    for (double threshold : wanted) {
      listed.stream()
          .filter(criterion -> !picked.contains(criterion))
          .min(Comparator.comparingDouble(criterion -> Math.abs(criterion.threshold() - threshold)))
          .ifPresent(picked::add);
    }
    return picked;
  }

  /** " Shaded years have no data.", or "" if the chart has none. */
  static String gapsInWords(Chart chart, String predicate) {
    return chart.gaps().isEmpty() ? "" : " Shaded years " + predicate + ".";
  }

  public static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Stands in for a figure whose grid cannot be used, so that later ones keep their numbers. */
  static Figure missingFigure(String name, String subject, GridVerdict grid) {
    String why = GridCautions.of(grid).orElseThrow();
    return new Figure(
        name, subject, subject + ": no figure.", subject + ". " + why, Chart.leftOut(why));
  }
}
