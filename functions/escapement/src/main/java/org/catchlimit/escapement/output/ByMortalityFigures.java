package org.catchlimit.escapement.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.catchlimit.core.math.Baranov;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.DerivedGrid;
import org.catchlimit.escapement.model.DerivedGrids;
import org.catchlimit.escapement.model.Explorer;
import org.catchlimit.escapement.model.Grid;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Percentiles;
import org.catchlimit.escapement.model.Realizations;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Density;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Figure;

/** The last usable year, level by level of M. */
final class ByMortalityFigures {
  private static final int MOST_SHOWN = 20;
  private static final int POINTS = 60;
  private static final String WEEKLY_M = "M (per week)";

  private final Inputs inputs;
  private final YearFindings year;
  private final DerivedGrid thinned;

  /** The thinned grid; if that cannot be used, the run's own, from which nothing is drawn. */
  private final Grid grid;

  private final Explorer explorer;

  /** The levels of M that are shown: some of those that keep any realization. */
  private final List<Integer> levels;

  ByMortalityFigures(Findings findings) {
    inputs = findings.inputs();
    year = findings.years().get(findings.years().size() - 1);
    thinned = findings.derived().lastYear();
    grid = thinned.grid().orElse(inputs.grid());
    explorer = new Explorer(grid, year.season());
    List<Integer> kept =
        IntStream.range(0, thinned.isUsable() ? grid.seasonM().length : 0)
            .filter(level -> !explorer.rangeOfF(level).isEmpty())
            .boxed()
            .toList();
    levels =
        kept.size() <= MOST_SHOWN
            ? kept
            : IntStream.range(0, MOST_SHOWN)
                .mapToObj(i -> kept.get(i * (kept.size() - 1) / (MOST_SHOWN - 1)))
                .toList();
  }

  List<Figure> all() {
    List<Integer> lowest = levels.stream().limit(1).toList();
    List<Integer> highest = levels.stream().skip(Math.max(0, levels.size() - 1)).toList();
    String ratio = Labels.axis(Variable.F_OVER_M);
    return List.of(
        violins(Variable.F),
        violins(Variable.ESCAPEMENT),
        curves("catch over Bend", "Catch / Bend (ratio)", Baranov::catchOverEnd, levels, ""),
        curves("F/M", ratio, (f, m) -> f / m, levels, ""),
        curves("F/M", ratio, (f, m) -> f / m, lowest, "lowest"),
        curves("F/M", ratio, (f, m) -> f / m, highest, "highest"));
  }

  private Figure violins(Variable variable) {
    String name = "last-year-violins-" + Labels.slug(variable);
    String subject = Labels.capital(Labels.name(variable)) + " by level of M in " + year.year();
    if (!thinned.isUsable()) {
      return Labels.missingFigure(name, subject, thinned);
    }
    var chart =
        new Chart(
            Axis.categories(
                "Natural mortality " + WEEKLY_M,
                levels.stream().map(level -> Decimals.significant(weekly(level), 3)).toList()),
            variable == Variable.F
                ? Axis.fromZero(Labels.axis(variable))
                : Axis.linear(Labels.axis(variable)).including(1));
    double[] medians = new double[levels.size()];
    for (int i = 0; i < levels.size(); i++) {
      Realizations realizations = explorer.atM(levels.get(i));
      Realizations.Spread f =
          realizations.spread(Variable.F, Hold.FINAL, year.season().catchTonnes());
      Percentiles percentiles = f.percentiles();
      medians[i] =
          variable == Variable.F ? percentiles.at(50) : StrictMath.exp(-percentiles.at(50));
      if (DensityFigures.varies(percentiles)) {
        Density.ofLog(f.sketch(0.005), percentiles::at, (double) grid.listLength())
            .of(variable == Variable.F ? StrictMath::exp : DensityFigures::escapementFromLogF)
            .violin(chart, i, Style.of(Colors.SKY).named("All realizations"));
      }
    }
    chart.dots(
        IntStream.range(0, levels.size()).asDoubleStream().toArray(),
        medians,
        Style.of(Colors.INK).sized(2).named("Median"));
    String finding =
        levels.isEmpty()
            ? ""
            : " The median is "
                + Labels.value(variable, medians[0])
                + " at the lowest M shown, and "
                + Labels.value(variable, medians[medians.length - 1])
                + " at the highest.";
    return new Figure(
        name,
        subject,
        subject
            + ", for the observed catch. A violin's width follows the density."
            + finding
            + thinning(),
        subject + "." + finding,
        chart);
  }

  /** Escapement against a function of F and M, over the values of F that the realizations have. */
  private Figure curves(
      String what, String axis, DoubleBinaryOperator x, List<Integer> shown, String which) {
    String name = "last-year-escapement-against-" + Figure.slug(what + " " + which);
    String subject =
        "Escapement against "
            + what
            + " in "
            + year.year()
            + (which.isEmpty() ? "" : ", at the " + which + " M");
    if (!thinned.isUsable()) {
      return Labels.missingFigure(name, subject, thinned);
    }
    boolean log = shown.size() > 1 && what.equals("F/M");
    var chart =
        new Chart(
            log ? Axis.log(axis) : Axis.fromZero(axis),
            Axis.linear(Labels.axis(Variable.ESCAPEMENT)).including(1));
    List<Style> styles =
        chart.family(
            WEEKLY_M, shown.stream().map(this::weekly).toList(), m -> Decimals.significant(m, 3));
    double mostF = 0;
    for (int i = 0; i < shown.size(); i++) {
      List<Double> range = explorer.rangeOfF(shown.get(i));
      double m = grid.seasonM()[shown.get(i)];
      int steps = range.get(1) > range.get(0) ? POINTS : 0;
      double[] f =
          IntStream.rangeClosed(0, steps)
              .mapToDouble(
                  step ->
                      range.get(0)
                          + (range.get(1) - range.get(0)) * step * step / (POINTS * POINTS))
              .toArray();
      chart.line(
          Arrays.stream(f).map(each -> x.applyAsDouble(each, m)).toArray(),
          Arrays.stream(f).map(each -> StrictMath.exp(-each)).toArray(),
          styles.get(i));
      mostF = Math.max(mostF, range.get(1));
    }
    String finding =
        " Escapement goes down to " + Decimals.significant(StrictMath.exp(-mostF), 3) + ".";
    return new Figure(
        name,
        subject,
        subject
            + ", over the range of the realizations"
            + (which.isEmpty() ? ", with a curve for each level of M." : ".")
            + finding
            + thinning(),
        subject + "." + finding,
        mostF == 0
            ? Chart.leftOut("No figure: without catch, escapement is 1 throughout.")
            : chart);
  }

  private String thinning() {
    return grid.assumptions().equals(inputs.assumptions())
        ? ""
        : " It is drawn from a grid of at most "
            + DerivedGrids.FIGURE_LEVELS
            + " levels for each unknown.";
  }

  private double weekly(int level) {
    return grid.levels(Unknown.M)[level];
  }
}
