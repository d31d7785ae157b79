package org.catchlimit.escapement.output.figures;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.output.words.GridCautions;
import org.catchlimit.escapement.result.FigureValues;
import org.catchlimit.escapement.result.GridUse;
import org.catchlimit.escapement.result.Percentiles;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Figure;

/** B0 over the spring survey's biomass, by year. */
public final class SpringRatioFigure {
  private static final String NAME = "b0-over-spring-biomass";
  private static final String SUBJECT = "B0 over spring biomass";

  private SpringRatioFigure() {}

  public static Figure of(
      Optional<FigureValues.OnGrid<SortedMap<Integer, Optional<Percentiles>>>> found) {
    if (found.isPresent() && !found.get().verdict().isUsable()) {
      return Charts.missingFigure(NAME, SUBJECT, found.get().verdict());
    }
    var ratios =
        new YearSeries<>(
            found.flatMap(FigureValues.OnGrid::values).orElseGet(TreeMap::new).entrySet(),
            Map.Entry::getKey);
    IntFunction<double[]> at = percent -> ratios.of(year -> percentile(year.getValue(), percent));
    Chart chart =
        found.isEmpty()
            ? Chart.leftOut("No figure: no year that is used has a spring survey above 0.")
            : new Chart(Axis.years(), Axis.log("B0 over spring biomass (ratio)"))
                .ranges(
                    ratios.years(),
                    at.apply(5),
                    at.apply(95),
                    Style.of(Colors.SKY).sized(2.5).named("90%"))
                .dots(ratios.years(), at.apply(50), Style.of(Colors.INK).sized(2.6).named("Median"))
                .level(1, Style.guide(0, "Equal"));
    String finding =
        "The median ratio "
            + ratios.extremes(
                year -> percentile(year.getValue(), 50), ratio -> Decimals.significant(ratio, 3))
            + ".";
    String caution =
        found.flatMap(grid -> GridCautions.of(grid.verdict())).map(text -> " " + text).orElse("");
    return new Figure(
        NAME,
        SUBJECT,
        "Starting biomass B0 over the spring survey's biomass, with the same q and v for both surveys, on at most "
            + GridUse.Drawing.SPRING_RATIO.mostLevels()
            + " levels of each unknown. "
            + finding
            + caution,
        SUBJECT + ". " + finding,
        chart);
  }

  /** A gap for a year that keeps no realization. */
  private static double percentile(Optional<Percentiles> year, int percent) {
    return year.map(ratios -> ratios.at(percent)).orElse(Double.NaN);
  }
}
