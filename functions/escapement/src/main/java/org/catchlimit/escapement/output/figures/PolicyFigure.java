package org.catchlimit.escapement.output.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** The Council's risk policy, with the stock statuses of a run marked on it. */
public final class PolicyFigure {
  private PolicyFigure() {}

  public static Figure of(List<AcceptableRisk> acceptable) {
    double[] statuses =
        acceptable.stream().flatMapToDouble(one -> one.stockStatus().stream()).toArray();
    double[] corners = {0, 0.1, 1, 1.5, Math.max(2, Arrays.stream(statuses).max().orElse(0))};
    String risks = Words.and(acceptable.stream().map(Labels::policy).toList());
    String finding =
        statuses.length == 0
            ? "This run does not use it, and takes P* as " + risks + "."
            : "P* is " + risks + ".";
    var chart =
        new Chart(Axis.fromZero("Stock status B/Bmsy (ratio)"), Axis.percent("Acceptable risk P*"))
            .line(
                corners,
                Arrays.stream(corners).map(RiskPolicy::pStar).toArray(),
                Style.of(Colors.BLUE).sized(2).named("Risk policy"));
    if (statuses.length > 0) {
      chart.dots(
          statuses,
          Arrays.stream(statuses).map(RiskPolicy::pStar).toArray(),
          Style.of(Colors.RED).sized(3.5).named("Statuses of this run"));
    }
    return new Figure(
        "risk-policy",
        "The risk policy",
        "The Council's risk policy: the highest acceptable risk P* against stock status. "
            + finding,
        finding,
        chart);
  }

  /** What the same policy does for a stock that has an overfishing limit. */
  static Figure abcOverOfl() {
    double[] statuses = IntStream.rangeClosed(0, 400).mapToDouble(i -> i / 200.0).toArray();
    var chart =
        new Chart(
            Axis.fromZero("Stock status B/Bmsy (ratio)"),
            Axis.percent("ABC as a share of the OFL").including(1));
    List<String> atHalfBmsy = new ArrayList<>();
    for (int cv : List.of(60, 100, 150)) {
      chart.line(
          statuses,
          Arrays.stream(statuses)
              .map(status -> RiskPolicy.abcOverOfl(RiskPolicy.pStar(status), cv))
              .toArray(),
          Style.nth(atHalfBmsy.size(), "CV " + cv + "%").sized(2).dashed(atHalfBmsy.size()));
      atHalfBmsy.add(
          Decimals.fixed(100 * RiskPolicy.abcOverOfl(RiskPolicy.pStar(0.5), cv), 0) + "%");
    }
    String finding =
        "At B/Bmsy 0.5, the ABC is "
            + Words.and(atHalfBmsy)
            + " of the OFL for CVs of 60%, 100% and 150%.";
    return new Figure(
        "abc-over-ofl",
        "ABC over OFL",
        "The Council's ABC as a share of the overfishing limit (OFL), against stock status and for three CVs of the OFL. This analysis has no OFL; the figure shows the buffer that the same policy gives to stocks that do. "
            + finding,
        finding,
        chart);
  }
}
