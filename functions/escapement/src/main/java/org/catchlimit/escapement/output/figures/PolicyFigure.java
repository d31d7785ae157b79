package org.catchlimit.escapement.output.figures;

import java.util.Arrays;
import java.util.List;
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
    double[] statuses = acceptable.stream().mapToDouble(AcceptableRisk::stockStatus).toArray();
    double[] corners = {0, 0.1, 1, 1.5, Math.max(2, Arrays.stream(statuses).max().orElse(0))};
    String finding =
        "P* is "
            + Words.and(
                acceptable.stream()
                    .map(one -> Decimals.percent(one.pStar()) + " at " + Labels.status(one))
                    .toList())
            + ".";
    return new Figure(
        "risk-policy",
        "The risk policy",
        "The Council's risk policy: the highest acceptable risk P* against stock status. "
            + finding,
        finding,
        new Chart(Axis.fromZero("Stock status B/Bmsy (ratio)"), Axis.percent("Acceptable risk P*"))
            .line(
                corners,
                Arrays.stream(corners).map(RiskPolicy::pStar).toArray(),
                Style.of(Colors.BLUE).sized(2).named("Risk policy"))
            .dots(
                statuses,
                acceptable.stream().mapToDouble(AcceptableRisk::pStar).toArray(),
                Style.of(Colors.RED).sized(3.5).named("Statuses of this run")));
  }
}
