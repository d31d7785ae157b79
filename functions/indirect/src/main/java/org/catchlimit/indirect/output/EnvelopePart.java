package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchlimit.core.text.Json;
import org.catchlimit.core.text.Listing;
import org.catchlimit.indirect.model.Envelope;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Section;

/** The envelope's tables and figures. */
record EnvelopePart(Envelope ranges, List<Envelope.Year> years) implements Part {
  private static final List<String> LIMITS =
      List.of("survey_low", "survey_high", "catch_low", "catch_high", "lower", "upper");
  private static final List<String> TITLES =
      List.of("Survey low", "Survey high", "Catch low", "Catch high", "Lower", "Upper");

  @Override
  public List<Bound> bounds() {
    return means().bounds();
  }

  @Override
  public List<String> cautions() {
    return means().cautions();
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
                    LIMITS.stream().map(name -> "f_" + name),
                    Stream.of("rests_on", "in_means"))
                .flatMap(names -> names)
                .toList(),
            rows -> {
              List<Envelope.Year> averaged = means().averaged();
              for (Envelope.Year year : years) {
                List<Object> cells = new ArrayList<>(List.of(year.year()));
                limits(year).forEach(limit -> cells.add(limit.biomass()));
                cells.add(year.crossed() ? "TRUE" : "FALSE");
                limits(year).forEach(limit -> cells.add(limit.impliedF()));
                cells.add(restsOn(year));
                cells.add(averaged.contains(year) ? "TRUE" : "FALSE");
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
    List<Envelope.Year> averaged = means().averaged();
    return years.stream()
        .map(
            year ->
                new Json()
                    .with("year", year.year())
                    .with("lower", year.lower().biomass())
                    .with("upper", year.upper().biomass())
                    .with("restsOn", restsOn(year))
                    .with("hasBoth", year.hasBoth())
                    .with("inMeans", averaged.contains(year)))
        .toList();
  }

  @Override
  public Section section() {
    var figures = new EnvelopeFigures(ranges, years);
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
            new Block.Beside(List.of(figures.biomass()), List.of(figures.impliedF())),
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
    List<String> columns = new ArrayList<>(List.of("Year"));
    columns.addAll(TITLES);
    columns.add("Rests on");
    List<List<DataTable.Entry>> rows = new ArrayList<>();
    for (Envelope.Year year : years) {
      List<DataTable.Entry> row = new ArrayList<>(List.of(DataTable.Entry.plain(year.year())));
      for (int i = 0; i < LIMITS.size(); i++) {
        boolean crossed = year.crossed() && i >= LIMITS.indexOf("lower");
        row.add(entry.apply(limits(year).get(i)).markedIf(crossed));
      }
      row.add(DataTable.Entry.text(restsOn(year)));
      rows.add(row);
    }
    return new DataTable(
        sheet,
        caption
            + (years.stream().anyMatch(Envelope.Year::crossed)
                ? " Years whose lower bound passes the upper are marked."
                : ""),
        columns,
        rows);
  }

  private EnvelopeMeans means() {
    return new EnvelopeMeans(ranges, years);
  }

  private static String restsOn(Envelope.Year year) {
    if (year.hasBoth()) {
      return "survey and catch";
    }
    return year.hasSurveyBounds() ? "survey alone" : "assumed F alone";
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
