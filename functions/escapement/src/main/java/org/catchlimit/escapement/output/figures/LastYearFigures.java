package org.catchlimit.escapement.output.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.AtOneM;
import org.catchlimit.escapement.result.FigureValues;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.YearFindings;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** The figures of the last usable year. */
public final class LastYearFigures {
  private static final int POINTS = 60;

  private final Study study;
  private final YearFindings year;

  public LastYearFigures(Findings findings) {
    study = findings.study();
    year = findings.lastYear();
  }

  public List<Block> classic(FigureValues.OnGrid<List<AtOneM>> byMortality) {
    var densities = new DensityFigures(study, year);
    String prefix = "last-year";
    List<Block> figures = new ArrayList<>(new ByMortalityFigures(study, byMortality).all());
    figures.addAll(
        List.of(
            densities.f(prefix, true),
            densities.f(prefix, false),
            densities.logB0(prefix),
            densities.b0(prefix),
            densities.escapement(prefix),
            densities.fOverM(prefix)));
    return figures;
  }

  public Figure againstF() {
    double most = Math.max(1.5, year.observed().percentiles(Variable.F).at(100));
    double[] f = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> most * i / POINTS).toArray();
    Criterion headline = study.thresholds().headlineEscapement();
    double critical = -StrictMath.log(headline.threshold());
    double median = year.observed().percentiles(Variable.F).median();
    String finding =
        "It falls below "
            + Decimals.percent(headline.threshold())
            + " when F passes "
            + Decimals.significant(critical, 3)
            + ".";
    return new Figure(
        "escapement-against-f",
        "Escapement against F",
        "Escapement against F. It is exp(−F) at any M. " + finding,
        "Escapement against F. " + finding,
        new Chart(
                Axis.fromZero(Labels.axis(Variable.F)),
                Axis.fromZero(Labels.axis(Variable.ESCAPEMENT)))
            .line(
                f,
                Arrays.stream(f).map(each -> StrictMath.exp(-each)).toArray(),
                Style.of(Colors.BLUE).sized(2).named("Escapement"))
            .level(
                headline.threshold(),
                Style.guide(0, "Threshold " + Decimals.percent(headline.threshold())))
            .dots(
                new double[] {median},
                new double[] {StrictMath.exp(-median)},
                Style.of(Colors.RED).sized(3.5).named("Median in " + year.year())));
  }
}
