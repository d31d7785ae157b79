package org.catchlimit.indirect.output;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Figure;

/**
 * The envelope by year. A year with only one kind of bound has no overlap, so it is a gap in the
 * envelope, and its ends are never quoted as findings.
 */
record EnvelopeFigures(Envelope ranges, List<Envelope.Year> years) {
  private static final Style ASSUMED = Style.of(Colors.GREY).sized(3);

  Figure biomass() {
    var series = new YearSeries<>(years, Envelope.Year::year);
    double[] x = series.years();
    ToDoubleFunction<Envelope.Year> lower = ifBoth(year -> year.lower().biomass());
    var chart = new Chart(Axis.years(), Axis.log("Starting biomass (t)"));
    chart.band(
        x,
        series.of(year -> year.crossed() ? Double.NaN : lower.applyAsDouble(year)),
        series.of(year -> year.upper().biomass()),
        Style.of(Colors.tint(Colors.GREEN, 0.3)).named("Envelope"));
    chart.line(
        x,
        series.of(year -> year.surveyLow().biomass()),
        Style.of(Colors.BLUE).named("Survey low"));
    chart.line(
        x,
        series.of(year -> year.surveyHigh().biomass()),
        Style.of(Colors.BLUE).dashed(1).named("Survey high"));
    chart.line(
        x, series.of(year -> year.catchLow().biomass()), Style.of(Colors.RED).named("Catch low"));
    chart.line(
        x,
        series.of(year -> year.catchHigh().biomass()),
        Style.of(Colors.RED).dashed(1).named("Catch high"));
    if (years.stream().anyMatch(Envelope.Year::crossed)) {
      chart.dots(
          x,
          series.of(year -> year.crossed() ? year.lower().biomass() : Double.NaN),
          Style.of(Colors.INK).sized(3).named("Bounds cross"));
    }
    markYearsWithoutSurvey(chart, series, Envelope.Limit::biomass);
    return new Figure(
        "envelope",
        "Envelope",
        "Bounds on the starting biomass from the survey and from the catch. Their overlap is shaded."
            + withoutSurvey(),
        "The lower bound " + series.extremes(lower, tonnes -> Show.number(tonnes) + " t") + ".",
        chart);
  }

  Figure impliedF() {
    var series = new YearSeries<>(years, Envelope.Year::year);
    var chart =
        new Chart(Axis.years(), Axis.fromZero("F per season"))
            .level(ranges.f().low(), Style.guide(0, "Assumed range"))
            .level(ranges.f().high(), Style.guide(0, ""))
            .line(
                series.years(),
                series.of(ifBoth(year -> year.lower().impliedF())),
                Style.of(Colors.RED).named("At the lower bound"))
            .line(
                series.years(),
                series.of(ifBoth(year -> year.upper().impliedF())),
                Style.of(Colors.BLUE).named("At the upper bound"));
    markYearsWithoutSurvey(chart, series, Envelope.Limit::impliedF);
    return new Figure(
        "envelope-f",
        "F implied by the envelope",
        "The F that takes each year's catch from the lower and from the upper bound, beside the range of F that was assumed."
            + " Where a line lies on an end of that range, it only repeats the assumption."
            + withoutSurvey(),
        "F at the lower bound, where the survey sets that bound, "
            + series.extremes(
                ifBoth(year -> year.lowerIsFromCatch() ? Double.NaN : year.lower().impliedF()),
                Show::number)
            + ".",
        chart);
  }

  private void markYearsWithoutSurvey(
      Chart chart, YearSeries<Envelope.Year> series, ToDoubleFunction<Envelope.Limit> value) {
    if (!unsurveyed().isEmpty()) {
      List<Function<Envelope.Year, Envelope.Limit>> ends =
          List.of(Envelope.Year::catchLow, Envelope.Year::catchHigh);
      for (Function<Envelope.Year, Envelope.Limit> end : ends) {
        chart.dots(
            series.years(),
            series.of(
                year -> year.hasSurveyBounds() ? Double.NaN : value.applyAsDouble(end.apply(year))),
            ASSUMED.named("No survey: from the assumed F alone"));
      }
    }
  }

  private String withoutSurvey() {
    return unsurveyed().isEmpty()
        ? ""
        : " With no fall survey in "
            + Words.years(unsurveyed())
            + ", the grey dots follow from the assumed range of F alone, and are not estimates.";
  }

  private List<Integer> unsurveyed() {
    return years.stream().filter(year -> !year.hasSurveyBounds()).map(Envelope.Year::year).toList();
  }

  private static ToDoubleFunction<Envelope.Year> ifBoth(ToDoubleFunction<Envelope.Year> value) {
    return year -> year.hasBoth() ? value.applyAsDouble(year) : Double.NaN;
  }
}
