package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.input.IndirectSettings;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** One year's figures and grids of vessel monitoring. */
record VmsFigures(VmsYear year, Settings settings, int cellMinutes) {
  private static final Axis Q = Axis.linear("Gear efficiency, q");
  private static final int STEPS = 100;

  List<Block> blocks() {
    var gamma = new Show.Levels("γ", settings.get(IndirectSettings.GAMMA));
    var q = new Show.Levels("q", settings.get(IndirectSettings.Q));
    var area = new Show.Grid(gamma, q, (ratio, level) -> year.model().virtualArea(level, ratio));
    var meanF = new Show.Grid(gamma, q, (ratio, level) -> year.model().meanF(level, ratio));
    WholeStock whole = year.wholeStock();
    String in = " in " + year.name();
    String areaCaption =
        "Virtual area (nm²)" + in + ", from " + Show.number(year.effort().swept()) + " nm² swept.";
    String meanCaption = "Mean F per season on the grounds" + in + ".";
    String wholeCaption =
        "Whole-stock F per season"
            + in
            + ", from a mean F of "
            + Show.number(year.meanF().high())
            + (settings.isGiven(IndirectSettings.MEAN_F)
                ? ", as set."
                : ", the highest over q and γ.");
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Vessel monitoring" + in)));
    blocks.addAll(
        Block.Beside.pairs(
            List.of(
                VmsMap.of(year, cellMinutes),
                lorenz(),
                visits(),
                impliedGamma(),
                area.figure(
                    name("virtual-area"),
                    "Virtual area (nm²)" + in,
                    areaCaption,
                    Q,
                    Axis.log("Virtual area (nm²)")),
                meanF.figure(
                    name("mean-f"),
                    "Mean F" + in,
                    meanCaption,
                    Q,
                    Axis.fromZero("Mean F per season")),
                whole.figure(name("whole-stock-f"), "Whole-stock F" + in, wholeCaption))));
    blocks.add(
        new Block.Folded(
            "Tables of virtual area and F" + in,
            List.of(
                area.table("Virtual area " + year.name(), areaCaption, Show::entry),
                meanF.table("Mean F " + year.name(), meanCaption, Show::entry),
                whole.grid().table("Whole-stock F " + year.name(), wholeCaption, Show::entry))));
    return blocks;
  }

  private Figure lorenz() {
    String gini = "The Gini index is " + Decimals.fixed(year.effort().gini(), 2) + ".";
    return new Figure(
        name("lorenz"),
        "Lorenz curve, " + year.name(),
        "How unevenly the area swept is spread over the "
            + Decimals.count(year.effort().cells().size(), "cell")
            + " fished in "
            + year.name()
            + ". "
            + gini,
        "The Lorenz curve of effort. " + gini,
        new Chart(
                Axis.percent("Share of cells, least fished first"),
                Axis.percent("Share of area swept"))
            .sized(468, 330)
            .line(new double[] {0, 1}, new double[] {0, 1}, Style.guide(0, "Even effort"))
            .line(
                IntStream.rangeClosed(0, STEPS).mapToDouble(i -> (double) i / STEPS).toArray(),
                year.effort().lorenz(STEPS),
                Style.of(Colors.BLUE).named("Observed")));
  }

  private Figure visits() {
    Effort effort = year.effort();
    String mean = "The mean is " + Show.number(effort.pingsPerVisit()) + " pings.";
    return new Figure(
        name("pings-per-cell"),
        "Pings per cell, " + year.name(),
        "Towing pings that one vessel left in one cell on one day, in " + year.name() + ". " + mean,
        "A histogram of pings per cell per vessel-day. " + mean,
        new Chart(
                new Axis(
                    "Pings per cell per vessel-day", Axis.Type.YEARS, List.of(), false, List.of()),
                Axis.percent("Share of visits"))
            .bars(
                effort.visits().stream().mapToDouble(Effort.Visits::pings).toArray(),
                effort.visits().stream()
                    .mapToDouble(each -> (double) each.count() / (double) effort.visitCount())
                    .toArray(),
                Style.of(Colors.BLUE)));
  }

  private Figure impliedGamma() {
    List<Double> levels = settings.get(IndirectSettings.Q);
    double[] gammas = levels.stream().mapToDouble(year.effort()::impliedGamma).toArray();
    Effort.Visits longest = year.effort().visits().get(year.effort().visits().size() - 1);
    return new Figure(
        name("implied-gamma"),
        "Implied γ, " + year.name(),
        "The γ that the time spent in a cell implies, in "
            + year.name()
            + ": exp(−q × area swept / cell area).",
        "The mean visit implies a γ of " + Show.range(Range.of(Arrays.stream(gammas))) + ".",
        new Chart(Q, Axis.linear("Implied γ").including(1))
            .line(Show.array(levels), gammas, Style.of(Colors.BLUE).named("Mean visit"))
            .line(
                Show.array(levels),
                levels.stream().mapToDouble(longest::impliedGamma).toArray(),
                Style.of(Colors.RED)
                    .dashed(1)
                    .named("Longest, " + Decimals.count(longest.pings(), "ping"))));
  }

  private String name(String what) {
    return "vms-" + what + "-" + Figure.slug(year.name());
  }
}
