package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.MedianSurface;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Contours;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** The seven figures of one year: three of contours, and four densities. */
final class YearFigures {
  private YearFigures() {}

  /** The surface is absent if its grid cannot be used. */
  static List<Block> of(Findings findings, Optional<MedianSurface> surface, YearFindings year) {
    Inputs inputs = findings.inputs();
    Map<Variable, double[][]> medians =
        surface.map(found -> found.of(year.season())).orElse(Map.of());
    Function<Variable, Figure> contours =
        variable ->
            surface.isPresent()
                ? contours(
                    inputs, year, variable, surface.get(), requireNonNull(medians.get(variable)))
                : Labels.missingFigure(
                    name(year, variable), subject(year, variable), findings.derived().contours());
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

  private static String what(Variable variable) {
    return variable == Variable.F ? "weekly F" : variable == Variable.B0 ? "B0" : "escapement";
  }

  private static String name(YearFindings year, Variable variable) {
    return year.year() + "-contours-" + Figure.slug(what(variable));
  }

  private static String subject(YearFindings year, Variable variable) {
    return Labels.capital(what(variable)) + " over q and v in " + year.year();
  }

  private static Figure contours(
      Inputs inputs,
      YearFindings year,
      Variable variable,
      MedianSurface surface,
      double[][] medians) {
    double[] q = surface.q();
    double[] v = surface.v();
    double unit = variable == Variable.F ? inputs.assumptions().seasonWeeks() : 1;
    boolean weighted = inputs.assumptions().correlation().involvesM();
    double[][] values =
        Arrays.stream(medians)
            .map(row -> Arrays.stream(row).map(value -> value / unit).toArray())
            .toArray(double[][]::new);
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    String subject = subject(year, variable);
    String finding =
        range.getCount() == 0
            ? ""
            : " It ranges from "
                + Labels.value(variable, range.getMin())
                + " to "
                + Labels.value(variable, range.getMax())
                + ".";
    return new Figure(
        name(year, variable),
        subject,
        subject
            + ": the median over the levels of M and of the survey, for the observed catch."
            + (weighted ? " The levels of M are weighted by their correlation with q and v." : "")
            + finding
            + (range.getCount() < (long) q.length * v.length
                ? " Where it is blank, all realizations are left out"
                    + (weighted ? " or have no weight." : ".")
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
