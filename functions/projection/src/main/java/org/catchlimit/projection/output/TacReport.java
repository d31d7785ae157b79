package org.catchlimit.projection.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.projection.model.TacModel;
import org.catchlimit.report.About;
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
    int worst = found.worstGroup();
    return "The model shares the total allowable catch (TAC) among "
        + Decimals.count(found.groups().size(), "group")
        + " by their acceptable biological catches (ABCs). Over "
        + Decimals.count(found.years().size(), "year")
        + " it is furthest off for "
        + found.history().groups().get(worst)
        + ", whose share it typically misses by "
        + Decimals.fixed(100 * found.shareError(worst), 1)
        + " percentage points.";
  }

  static Report of(TacFindings found, Results results) {
    List<String> names = found.history().groups();
    List<Block> opening = new ArrayList<>(List.of(new Block.Answer(answer(found))));
    opening.addAll(About.note(results));
    opening.add(misses(found));
    opening.add(new Block.Folded("Table of what the fit minimised", List.of(objective(found))));
    List<Block> groups =
        new ArrayList<>(List.of(new Block.Paragraph("Each group is drawn on a scale of its own.")));
    groups.addAll(
        Block.Beside.pairs(found.groups().stream().map(group -> figure(found, group)).toList()));
    groups.add(
        new Block.Folded(
            "Table of fitted TACs by year",
            List.of(
                DataTable.grid(
                    "Fitted TAC",
                    "Fitted TAC in millions of tonnes, as a share of 2 million t.",
                    "Year",
                    found.years(),
                    year -> DataTable.Entry.plain(found.history().years().get(year)),
                    found.groups(),
                    names::get,
                    (year, group) ->
                        DataTable.Entry.fixed(TacModel.CAP * found.fittedShare(year, group), 3)))));
    return new Report(
        "TAC given ABC",
        List.of(
            new Section("The fit", opening),
            new Section("TACs by group", groups),
            new Section(
                "Correlations",
                List.of(
                    new Block.Paragraph(
                        "The groups share one total, so one group's gain is another's loss. A good fit has the same correlations among their shares as the past had."),
                    new Block.Folded(
                        "Tables of correlations",
                        List.of(
                            correlations(found, "Observed", found::observedShare),
                            correlations(found, "Fitted", found::fittedShare))))),
            new Section(
                "Method",
                List.of(
                    new Block.Paragraph(
                        "A group's share of the total TAC is in proportion to its ABC over its largest past ABC, times a factor that changes in steps with that ratio. The factors are fitted to the observed shares, with penalties on their roughness down the steps and across the groups, in the order "
                            + String.join(", ", names)
                            + ". To use the fit, put tacpar.dat in a projection's folder and set its TAC flag to 0.")))),
        results);
  }

  static DataTable misses(TacFindings found) {
    List<List<DataTable.Entry>> rows = new ArrayList<>();
    for (int group : found.groups()) {
      double observed =
          Sums.mean(found.years().stream().mapToDouble(year -> found.observedShare(year, group)));
      double fitted =
          Sums.mean(found.years().stream().mapToDouble(year -> found.fittedShare(year, group)));
      rows.add(
          List.of(
              DataTable.Entry.text(found.history().groups().get(group)),
              DataTable.Entry.fixed(100 * observed, 1),
              DataTable.Entry.fixed(100 * fitted, 1),
              DataTable.Entry.fixed(100 * found.shareError(group), 1)));
    }
    return new DataTable(
        "",
        "Each group's mean share of the total TAC, and the model's typical miss in a year (root mean square).",
        List.of("Group", "Observed (%)", "Fitted (%)", "Miss (points)"),
        rows);
  }

  private static DataTable objective(TacFindings found) {
    return new DataTable(
        "Objective",
        "What the fit minimised, and its four parts.",
        List.of("Part", "Value", "Meaning"),
        ObjectivePart.ALL.stream()
            .map(
                part ->
                    List.of(
                        DataTable.Entry.text(part.label()),
                        DataTable.Entry.fixed(part.of(found.objective()), 2),
                        DataTable.Entry.text(part.meaning())))
            .toList());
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
