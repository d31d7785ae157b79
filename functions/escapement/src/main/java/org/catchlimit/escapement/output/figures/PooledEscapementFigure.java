package org.catchlimit.escapement.output.figures;

import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** Escapement against quota, with the realizations of all years together. */
public final class PooledEscapementFigure {
  private PooledEscapementFigure() {}

  public static Figure of(Study study, SortedMap<Double, Sketch> sketches) {
    Criterion headline = study.thresholds().headlineEscapement();
    double[] xs = Charts.array(List.copyOf(sketches.keySet()));
    // Reading between the edges of a sketch's buckets keeps the lines from climbing in steps.
    double[] points = IntStream.rangeClosed(0, 2000).mapToDouble(i -> i / 2000.0).toArray();
    List<double[]> pooled =
        sketches.values().stream().map(sketch -> sketch.sharesUpTo(points)).toList();
    IntFunction<double[]> at =
        percent ->
            pooled.stream()
                .mapToDouble(
                    shares ->
                        IntStream.range(0, points.length)
                            .filter(i -> shares[i] >= percent / 100.0)
                            .mapToDouble(i -> points[i])
                            .findFirst()
                            .orElse(1))
                .toArray();
    var chart =
        new Chart(Charts.quotaAxis(), Axis.fromZero(Labels.axis(Variable.ESCAPEMENT)).including(1));
    for (int tail : List.of(5, 25)) {
      Style style =
          Style.of(Colors.tint(Colors.BLUE, 0.1 + 0.016 * tail)).named((100 - 2 * tail) + "%");
      if (xs.length == 1) {
        chart.ranges(xs, at.apply(tail), at.apply(100 - tail), style.sized(9));
      } else {
        chart.band(xs, at.apply(tail), at.apply(100 - tail), style);
      }
    }
    chart
        .line(xs, at.apply(50), Style.of(Colors.INK).named("Median"))
        .level(
            headline.threshold(),
            Style.guide(0, "Threshold " + Decimals.percent(headline.threshold())));
    String finding =
        "Its median " + Labels.course(List.copyOf(sketches.keySet()), at.apply(50)) + ".";
    return new Figure(
        "escapement-pooled-by-quota",
        "Escapement pooled over years",
        "Escapement against quota, with the realizations of all years pooled. "
            + finding
            + " Values come from sketches, and are approximate. "
            + Labels.held(study.hold()),
        "Escapement pooled over years. " + finding,
        chart);
  }
}
