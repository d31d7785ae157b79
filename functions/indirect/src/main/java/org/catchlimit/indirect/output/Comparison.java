package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.math.Change;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Json;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.Differences;
import org.catchlimit.report.Report;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** Sets finished runs beside the first, from what their manifests hold. */
public final class Comparison {
  /** As many as there are colours. The files have every run. */
  private static final int MOST_SHOWN = 7;

  private static final int MOST_PRINTED = 3;

  private record Digest(String name, List<Bound> bounds, List<Json> years, List<String> cautions) {
    static Digest of(Member member) {
      Json details = member.manifest().details();
      return new Digest(
          member.name(),
          details.objects("bounds").stream().map(Bound::of).toList(),
          details.objects("envelope"),
          details.texts("cautions"));
    }

    SideBySide.Column column() {
      return new SideBySide.Column(name, bounds);
    }
  }

  private Comparison() {}

  public static List<String> write(List<Member> members, Results results) {
    List<Member> finished = members.stream().filter(Member::finished).toList();
    List<Digest> shown = finished.stream().limit(MOST_SHOWN).map(Digest::of).toList();
    Listing bounds = bounds(finished, shown.get(0).column());
    results.write(bounds.fileName(), bounds::writeCsv);
    List<Section> sections = new ArrayList<>(List.of(overview(members, shown, finished.size())));
    if (shown.stream().anyMatch(run -> !run.years.isEmpty())) {
      Listing years = years(finished);
      results.write(years.fileName(), years::writeCsv);
      sections.add(
          new Section("Envelope by year", List.of(envelopes(shown), envelopeTable(shown))));
    }
    sections.add(new Section("What differs", Differences.fromFirst(members)));
    new Report("indirect bounds compared", sections, results).writePage();

    List<String> lines =
        new ArrayList<>(
            new SideBySide(shown.stream().limit(MOST_PRINTED).map(Digest::column).toList())
                .lines());
    cautions(shown.subList(0, Math.min(MOST_PRINTED, shown.size())))
        .forEach(caution -> lines.addAll(Words.wrap(caution)));
    lines.add(
        "The bounds of "
            + Decimals.count(finished.size(), "run")
            + " are in "
            + bounds.fileName()
            + ".");
    return lines;
  }

  private static Section overview(List<Member> members, List<Digest> shown, int finished) {
    var sideBySide = new SideBySide(shown.stream().map(Digest::column).toList());
    List<Block> blocks = new ArrayList<>(Differences.failures(members));
    blocks.add(new Block.Answer(sideBySide.headline()));
    if (finished > shown.size()) {
      blocks.add(
          new Block.Paragraph(
              "This page shows the first "
                  + shown.size()
                  + " of "
                  + finished
                  + " runs. comparison.csv has them all."));
    }
    if (!cautions(shown).isEmpty()) {
      blocks.add(new Block.Bullets(cautions(shown)));
    }
    blocks.addAll(sideBySide.blocks());
    List<String> folders =
        members.stream()
            .filter(Member::finished)
            .flatMap(member -> Stream.ofNullable(member.folder()))
            .limit(MOST_SHOWN)
            .toList();
    if (!folders.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "Each scenario's own results are in a folder beside this page: "
                  + Words.and(folders)
                  + "."));
    }
    return new Section("Bounds side by side", blocks);
  }

  private static List<String> cautions(List<Digest> runs) {
    return runs.stream()
        .flatMap(run -> run.cautions.stream().map(caution -> run.name + ": " + caution))
        .toList();
  }

  private static Listing bounds(List<Member> finished, SideBySide.Column first) {
    return new Listing(
        "comparison",
        List.of(
            "scenario",
            "quantity",
            "method",
            "low",
            "high",
            "low_change_percent",
            "high_change_percent",
            "basis"),
        rows -> {
          for (Member member : finished) {
            for (Bound bound : Digest.of(member).bounds) {
              Range now = bound.range();
              Range base =
                  first.like(bound).map(Bound::range).orElse(new Range(Double.NaN, Double.NaN));
              rows.add(
                  member.name(),
                  bound.quantity().column,
                  bound.method(),
                  now.low(),
                  now.high(),
                  Change.percent(base.low(), now.low()),
                  Change.percent(base.high(), now.high()),
                  bound.basis());
            }
          }
        });
  }

  private static Listing years(List<Member> finished) {
    return new Listing(
        "comparison_envelope",
        List.of("scenario", "year", "lower", "upper", "crossed"),
        rows -> {
          for (Member member : finished) {
            for (Json year : Digest.of(member).years) {
              rows.add(
                  member.name(),
                  year.integer("year"),
                  year.number("lower"),
                  year.number("upper"),
                  crossed(year) ? "TRUE" : "FALSE");
            }
          }
        });
  }

  private static Figure envelopes(List<Digest> runs) {
    var chart = new Chart(Axis.years(), Axis.log("Starting biomass (t)"));
    List<String> described = new ArrayList<>();
    for (int r = 0; r < runs.size(); r++) {
      Digest run = runs.get(r);
      var series = new YearSeries<Json>(run.years, year -> year.integer("year"));
      chart.line(
          series.years(),
          series.of(year -> year.number("lower")),
          Style.nth(r, run.name + ", lower"));
      chart.line(
          series.years(),
          series.of(year -> year.number("upper")),
          Style.nth(r, run.name + ", upper").dashed(1));
      described.add(
          "In "
              + run.name
              + " the lower bound "
              + series.extremes(year -> year.number("lower"), tonnes -> Show.number(tonnes) + " t")
              + ".");
    }
    return new Figure(
        "envelopes",
        "Envelopes",
        "Each run's lower and upper bound on the starting biomass.",
        String.join(" ", described),
        chart);
  }

  private static DataTable envelopeTable(List<Digest> runs) {
    return DataTable.grid(
        "Envelopes",
        "Bounds on the starting biomass (t). Where they are marked, the lower passes the upper.",
        "Year",
        runs.stream()
            .flatMap(run -> run.years.stream())
            .map(year -> year.integer("year"))
            .distinct()
            .sorted()
            .toList(),
        year -> DataTable.Entry.plain(year),
        runs.stream()
            .flatMap(run -> Stream.of(Map.entry(run, "lower"), Map.entry(run, "upper")))
            .toList(),
        column -> column.getKey().name + ", " + column.getValue(),
        (year, column) ->
            column.getKey().years.stream()
                .filter(each -> each.integer("year") == year)
                .map(
                    each ->
                        DataTable.Entry.fixed(each.number(column.getValue()), 0)
                            .markedIf(crossed(each)))
                .findFirst()
                .orElse(DataTable.Entry.text("")));
  }

  private static boolean crossed(Json year) {
    return year.number("lower") > year.number("upper");
  }
}
