package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Json;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** The envelope's tables and figures. */
record EnvelopePart(Envelope ranges, List<Envelope.Year> years) implements Part {
  private static final List<String> LIMITS =
      List.of("survey_low", "survey_high", "catch_low", "catch_high", "lower", "upper");
  private static final List<String> TITLES =
      List.of("Survey low", "Survey high", "Catch low", "Catch high", "Lower", "Upper");

  @Override
  public List<Bound> bounds() {
    List<Bound> bounds = new ArrayList<>();
    addMean(
        bounds,
        "envelope-survey",
        Envelope.Year::surveyLow,
        Envelope.Year::surveyHigh,
        "qv " + Show.given(ranges.qv()) + " and M " + Show.given(ranges.m()));
    addMean(
        bounds,
        "envelope-catch",
        Envelope.Year::catchLow,
        Envelope.Year::catchHigh,
        "F " + Show.range(ranges.f()) + " and M " + Show.given(ranges.m()));
    List<Envelope.Year> sound = years.stream().filter(year -> !year.crossed()).toList();
    // Bounds that cross are no range, and would pull the mean of the others together.
    List<Envelope.Year> used = sound.isEmpty() ? years : sound;
    String over =
        "Mean over "
            + Decimals.count(used.size(), "year")
            + (used.size() < years.size() ? " whose bounds do not cross" : "");
    bounds.add(
        new Bound(
            Bound.Quantity.B0,
            "envelope",
            new Range(
                mean(used, year -> year.lower().biomass()),
                mean(used, year -> year.upper().biomass())),
            over + ", of the greater low and the lesser high."));
    bounds.add(
        new Bound(
            Bound.Quantity.F,
            "assumed",
            ranges.f(),
            "The setting indirect.envelope.f: an input, and not a finding."));
    if (!sound.isEmpty()) {
      bounds.add(
          new Bound(
              Bound.Quantity.F,
              "envelope",
              Range.of(
                  DoubleStream.of(
                      mean(sound, year -> year.upper().impliedF()),
                      mean(sound, year -> year.lower().impliedF()))),
              over + ", of the F that the upper and the lower bound imply."));
    }
    return bounds;
  }

  @Override
  public List<String> cautions() {
    List<Integer> crossed =
        years.stream().filter(Envelope.Year::crossed).map(Envelope.Year::year).toList();
    return crossed.isEmpty()
        ? List.of()
        : List.of(
            "The envelope's lower bound passes its upper in "
                + Words.years(crossed)
                + ": no biomass agrees with both survey and catch within these ranges of qv, M and F.");
  }

  @Override
  public List<Listing> advice() {
    return List.of(
        new Listing(
            "envelope",
            Stream.of(
                    Stream.of("year"),
                    LIMITS.stream(),
                    Stream.of("crossed"),
                    LIMITS.stream().map(name -> "f_" + name))
                .flatMap(names -> names)
                .toList(),
            rows -> {
              for (Envelope.Year year : years) {
                List<Object> cells = new ArrayList<>(List.of(year.year()));
                limits(year).forEach(limit -> cells.add(limit.biomass()));
                cells.add(year.crossed() ? "TRUE" : "FALSE");
                limits(year).forEach(limit -> cells.add(limit.impliedF()));
                rows.add(cells.toArray());
              }
            }));
  }

  @Override
  public List<Listing> details() {
    return List.of();
  }

  /** Each year's lower and upper bound, for a comparison. */
  List<Json> digest() {
    return years.stream()
        .map(
            year ->
                new Json()
                    .with("year", year.year())
                    .with("lower", year.lower().biomass())
                    .with("upper", year.upper().biomass()))
        .toList();
  }

  @Override
  public Section section() {
    return new Section(
        "Envelope",
        List.of(
            new Block.Paragraph(
                "The fall survey gives B0 = If/qv × exp(M) + C exp(M/2), and the catch gives B0 = C / (F/Z × (1 − exp(−Z))). Each has a low and a high, from qv "
                    + Show.given(ranges.qv())
                    + ", M "
                    + Show.given(ranges.m())
                    + " and F "
                    + Show.range(ranges.f())
                    + " per season. The envelope is where the two overlap."),
            new Block.Beside(List.of(biomassFigure()), List.of(fFigure())),
            table(
                "Envelope",
                "Bounds on the starting biomass (t).",
                limit -> DataTable.Entry.fixed(limit.biomass(), 0)),
            table(
                "Envelope F",
                "The F per season that each bound implies, at the low M for a low and the high M for a high.",
                limit -> Show.entry(limit.impliedF()))));
  }

  private DataTable table(
      String sheet, String caption, Function<Envelope.Limit, DataTable.Entry> entry) {
    return DataTable.grid(
        sheet,
        caption
            + (cautions().isEmpty() ? "" : " Years whose lower bound passes the upper are marked."),
        "Year",
        years,
        year -> DataTable.Entry.plain(year.year()),
        IntStream.range(0, TITLES.size()).boxed().toList(),
        TITLES::get,
        (year, i) ->
            entry
                .apply(limits(year).get(i))
                .markedIf(year.crossed() && i >= LIMITS.indexOf("lower")));
  }

  private Figure biomassFigure() {
    var series = new YearSeries<>(years, Envelope.Year::year);
    double[] x = series.years();
    var chart = new Chart(Axis.years(), Axis.log("Starting biomass (t)"));
    chart.band(
        x,
        series.of(year -> year.crossed() ? Double.NaN : year.lower().biomass()),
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
    if (!cautions().isEmpty()) {
      chart.dots(
          x,
          series.of(year -> year.crossed() ? year.lower().biomass() : Double.NaN),
          Style.of(Colors.INK).sized(3).named("Bounds cross"));
    }
    return new Figure(
        "envelope",
        "Envelope",
        "Bounds on the starting biomass from the survey and from the catch. Their overlap is shaded.",
        "The lower bound "
            + series.extremes(year -> year.lower().biomass(), tonnes -> Show.number(tonnes) + " t")
            + ".",
        chart);
  }

  private Figure fFigure() {
    var series = new YearSeries<>(years, Envelope.Year::year);
    return new Figure(
        "envelope-f",
        "F implied by the envelope",
        "The F that takes each year's catch from the lower and from the upper bound, beside the range of F that was assumed.",
        "F at the lower bound "
            + series.extremes(year -> year.lower().impliedF(), Show::number)
            + ".",
        new Chart(Axis.years(), Axis.fromZero("F per season"))
            .level(ranges.f().low(), Style.guide(0, "Assumed range"))
            .level(ranges.f().high(), Style.guide(0, ""))
            .line(
                series.years(),
                series.of(year -> year.lower().impliedF()),
                Style.of(Colors.RED).named("At the lower bound"))
            .line(
                series.years(),
                series.of(year -> year.upper().impliedF()),
                Style.of(Colors.BLUE).named("At the upper bound")));
  }

  private void addMean(
      List<Bound> bounds,
      String method,
      Function<Envelope.Year, Envelope.Limit> low,
      Function<Envelope.Year, Envelope.Limit> high,
      String from) {
    List<Envelope.Year> known =
        years.stream().filter(year -> !Double.isNaN(low.apply(year).biomass())).toList();
    if (!known.isEmpty()) {
      bounds.add(
          new Bound(
              Bound.Quantity.B0,
              method,
              new Range(
                  mean(known, year -> low.apply(year).biomass()),
                  mean(known, year -> high.apply(year).biomass())),
              "Mean over " + Decimals.count(known.size(), "year") + ", with " + from + "."));
    }
  }

  private static double mean(List<Envelope.Year> some, ToDoubleFunction<Envelope.Year> value) {
    return some.stream().mapToDouble(value).average().orElseThrow();
  }

  private static List<Envelope.Limit> limits(Envelope.Year year) {
    return List.of(
        year.surveyLow(),
        year.surveyHigh(),
        year.catchLow(),
        year.catchHigh(),
        year.lower(),
        year.upper());
  }
}
