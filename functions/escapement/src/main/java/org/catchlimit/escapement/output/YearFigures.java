package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Explorer;
import org.catchlimit.escapement.model.Grid;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Contours;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** The seven figures of one year: three of contours, and four densities. */
final class YearFigures {
  private static final int STEPS = 40;

  private YearFigures() {}

  static List<Block> of(Inputs inputs, Grid thinned, YearFindings year) {
    double[] q = across(inputs.grid().levels(Unknown.Q));
    double[] v = across(inputs.grid().levels(Unknown.V));
    Map<Variable, double[][]> medians = new Explorer(thinned, year.season()).medians(q, v);
    Function<Variable, Figure> contours =
        variable ->
            contours(
                year,
                variable,
                q,
                v,
                requireNonNull(medians.get(variable)),
                variable == Variable.F ? inputs.assumptions().seasonWeeks() : 1);
    var densities = new DensityFigures(inputs, year);
    String prefix = String.valueOf(year.year());
    return List.of(
        new Block.Heading(prefix),
        contours.apply(Variable.F),
        densities.f(prefix, true),
        contours.apply(Variable.B0),
        densities.b0(prefix),
        contours.apply(Variable.ESCAPEMENT),
        densities.escapement(prefix),
        densities.fOverM(prefix));
  }

  private static double[] across(double[] levels) {
    double low = levels[0];
    double high = levels[levels.length - 1];
    return Parameter.uniform(low, Math.max(low, high), high > low ? STEPS + 1 : 1)
        .levels(Spacing.ENDPOINTS);
  }

  private static Figure contours(
      YearFindings year,
      Variable variable,
      double[] q,
      double[] v,
      double[][] medians,
      double unit) {
    double[][] values =
        Arrays.stream(medians)
            .map(row -> Arrays.stream(row).map(value -> value / unit).toArray())
            .toArray(double[][]::new);
    String what =
        variable == Variable.F ? "weekly F" : variable == Variable.B0 ? "B0" : "escapement";
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    String subject = Labels.capital(what) + " over q and v in " + year.year();
    String finding =
        range.getCount() == 0
            ? ""
            : " It ranges from "
                + Labels.value(variable, range.getMin())
                + " to "
                + Labels.value(variable, range.getMax())
                + ".";
    return new Figure(
        year.year() + "-contours-" + Figure.slug(what),
        subject,
        subject
            + ": the median over the levels of M and of the survey, for the observed catch."
            + finding
            + (range.getCount() < (long) q.length * v.length
                ? " Where it is blank, all realizations are left out."
                : ""),
        subject + "." + finding,
        Contours.of(
            Axis.linear("Catchability q (share)"),
            Axis.linear("Availability v (share)"),
            variable == Variable.F
                ? "Median F (per week)"
                : variable == Variable.B0 ? "Median B0 (t)" : "Median escapement (share)",
            q,
            v,
            values));
  }
}
