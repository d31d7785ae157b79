package org.catchlimit.projection.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.projection.model.TacModel;
import org.catchlimit.report.Report;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** The page of the TAC fit. */
final class TacReport {
  private TacReport() {}

  static String answer(TacFindings found) {
    int worst = Collections.max(found.groups(), Comparator.comparingDouble(found::shareError));
    return "The TAC model was fitted to "
        + Decimals.count(found.groups().size(), "group")
        + " over "
        + Decimals.count(found.years().size(), "year")
        + ". It is furthest off for "
        + found.history().groups().get(worst)
        + ", whose share of the total it misses by "
        + Decimals.fixed(100 * found.shareError(worst), 1)
        + " percentage points (root mean square).";
  }

  static Report of(TacFindings found, Results results) {
    List<String> names = found.history().groups();
    var objective =
        new DataTable(
            "Objective",
            "What the fit minimised, and its four parts.",
            List.of("Part", "Value"),
            ObjectivePart.ALL.stream()
                .map(
                    part ->
                        List.of(
                            DataTable.Entry.text(part.label()),
                            DataTable.Entry.fixed(part.of(found.objective()), 5)))
                .toList());
    List<Block> groups =
        new ArrayList<>(
            Block.Beside.pairs(
                found.groups().stream().map(group -> figure(found, group)).toList()));
    groups.add(
        DataTable.grid(
            "Fitted TAC",
            "Fitted TAC in millions of tonnes, as a share of 2 million t.",
            "Year",
            found.years(),
            year -> DataTable.Entry.plain(found.history().years().get(year)),
            found.groups(),
            names::get,
            (year, group) ->
                DataTable.Entry.fixed(TacModel.CAP * found.fittedShare(year, group), 3)));
    return new Report(
        "TAC given ABC",
        List.of(
            new Section("The fit", List.of(new Block.Answer(answer(found)), objective)),
            new Section("TACs by group", groups),
            new Section(
                "Correlations",
                List.of(
                    correlations(found, "Observed", found::observedShare),
                    correlations(found, "Fitted", found::fittedShare))),
            new Section(
                "Method",
                List.of(
                    new Block.Paragraph(
                        "A group's share of the total TAC is in proportion to its ABC over its largest past ABC, times a factor that changes in steps with that ratio. The factors are fitted to the observed shares, with penalties on their roughness down the steps and across the groups, in the order "
                            + String.join(", ", names)
                            + ". To use the fit, put tacpar.dat in a projection's folder and set its TAC flag to 0.")))),
        results);
  }

  private static DataTable correlations(
      TacFindings found, String kind, ToDoubleBiFunction<Integer, Integer> share) {
    List<String> names = found.history().groups();
    return DataTable.grid(
        kind + " correlations",
        kind + " shares of the total TAC: their correlations over the years.",
        "Group",
        found.groups(),
        group -> DataTable.Entry.text(names.get(group)),
        found.groups(),
        names::get,
        (one, other) -> DataTable.Entry.fixed(found.correlation(share, one, other), 2));
  }

  static Figure figure(TacFindings found, int group) {
    String name = found.history().groups().get(group);
    var series = new YearSeries<>(found.years(), year -> found.history().years().get(year));
    ToDoubleFunction<Integer> fitted = year -> TacModel.CAP * found.fittedShare(year, group);
    return new Figure(
        "tac-" + Figure.slug(name),
        name,
        name
            + ": ABC, and observed and fitted TAC. Both TACs are shares of 2 million t, so they may pass the ABC in a year whose total was less.",
        "The fitted TAC "
            + series.extremes(fitted, tac -> Decimals.fixed(tac, 3) + " million t")
            + ".",
        new Chart(Axis.years(), Axis.fromZero(name + " (million t)"))
            .line(
                series.years(),
                series.of(year -> found.abc(year, group)),
                Style.of(Colors.GREY).dashed(1).named("ABC"))
            .line(series.years(), series.of(fitted), Style.of(Colors.BLUE).named("Fitted TAC"))
            .dots(
                series.years(),
                series.of(year -> TacModel.CAP * found.observedShare(year, group)),
                Style.of(Colors.RED).sized(2.4).named("Observed TAC")));
  }
}
