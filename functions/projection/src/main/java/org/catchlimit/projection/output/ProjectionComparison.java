package org.catchlimit.projection.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.text.Json;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.Differences;
import org.catchlimit.report.Report;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** Sets runs' two-year tables and mean spawning biomass side by side, from their manifests. */
public final class ProjectionComparison {
  private static final List<String> COMPARED = List.of("ABC", "OFL", "Female SSB");
  private static final int MOST_ROWS_SHOWN = 400;
  private static final int MOST_LINES = 10;

  /** One stock of one run. */
  private record Run(String name, Json stock) {
    String stockName() {
      return stock.text("name");
    }

    List<Json> columns() {
      return stock.objects("twoYears");
    }
  }

  private ProjectionComparison() {}

  /** What a later comparison needs of a run. */
  static Json details(List<StockFindings> stocks) {
    return new Json().with("stocks", stocks.stream().map(ProjectionComparison::details).toList());
  }

  private static Json details(StockFindings stock) {
    var table = new TwoYearTable(stock);
    List<Json> columns = new ArrayList<>();
    for (int year : table.years()) {
      Json column = new Json().with("year", year);
      for (Quantity quantity : Quantity.ALL) {
        DataTable.Entry entry = table.entry(quantity, year);
        column.with(quantity.label, entry.shown().isEmpty() ? "" : TwoYearTable.plain(entry));
      }
      columns.add(column);
    }
    return new Json()
        .with("name", stock.name())
        .with("divisor", stock.assessed().stock().divisor())
        .with("twoYears", columns)
        .with("alternative", stock.leading().number())
        .with("years", stock.years())
        .with(
            "meanSsb",
            Arrays.stream(stock.series(stock.leading(), spread -> spread.mean(Variable.SSB)))
                .boxed()
                .toList());
  }

  public static List<String> write(List<Member> members, Results results) {
    List<Run> runs =
        members.stream()
            .filter(Member::finished)
            .flatMap(
                member ->
                    member.manifest().details().objects("stocks").stream()
                        .map(stock -> new Run(member.name(), stock)))
            .toList();
    List<String> quantities = List.copyOf(runs.get(0).columns().get(0).fields().keySet());
    var listing =
        new Listing(
            "comparison",
            Stream.concat(Stream.of("scenario", "stock"), quantities.stream()).toList(),
            rows ->
                runs.forEach(
                    run ->
                        run.columns()
                            .forEach(
                                column ->
                                    rows.add(
                                        Stream.concat(
                                                Stream.of(run.name, run.stockName()),
                                                quantities.stream().map(column.fields()::get))
                                            .toArray()))));
    results.write(listing.fileName(), listing::writeCsv);

    // A lone stock is often renamed from one assessment to the next.
    boolean oneEach = runs.size() == members.stream().filter(Member::finished).count();
    Map<String, List<Run>> byStock =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> oneEach ? "" : run.stockName(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Block> blocks = new ArrayList<>(Differences.failures(members));
    List<String> lines = new ArrayList<>();
    for (List<Run> same : byStock.values()) {
      if (same.stream().map(run -> run.stock.number("divisor")).distinct().count() > 1) {
        results
            .problems()
            .warn(
                "Stock " + same.get(0).stockName(),
                "the runs have different scale divisors, so check that their amounts are in the same units.");
      }
      DataTable table = table(same);
      blocks.addAll(List.of(table, figure(same)));
      if (runs.size() <= MOST_LINES) {
        lines.add(names(same) + ":");
        lines.addAll(
            Words.columns(
                Stream.concat(
                        Stream.of(table.columns()),
                        table.rows().stream()
                            .map(row -> row.stream().map(DataTable.Entry::shown).toList()))
                    .map(row -> row.subList(0, 6))
                    .toList()));
      }
    }
    new Report(
            "projections compared",
            List.of(
                new Section("ABC, OFL and status", blocks),
                new Section("What differs", Differences.fromFirst(members))),
            results)
        .writePage();
    lines.add("Each run's two-year table is in " + listing.fileName() + ".");
    return lines;
  }

  private static DataTable table(List<Run> runs) {
    List<String> header = new ArrayList<>(List.of("Run", "Year"));
    COMPARED.forEach(name -> header.addAll(List.of(name, "Change (%)")));
    header.addAll(List.of("Tier", Quantity.OVERFISHED.label, Quantity.APPROACHING.label));
    List<List<DataTable.Entry>> rows = new ArrayList<>();
    for (Run run : runs.subList(0, Math.min(runs.size(), MOST_ROWS_SHOWN / 2))) {
      for (Json column : run.columns()) {
        int year = column.integer("year");
        Json base =
            runs.get(0).columns().stream()
                .filter(other -> other.integer("year") == year)
                .findAny()
                .orElse(new Json());
        List<DataTable.Entry> row =
            new ArrayList<>(List.of(DataTable.Entry.text(run.name), DataTable.Entry.plain(year)));
        for (String name : COMPARED) {
          double change = 100 * (number(column, name) / number(base, name) - 1);
          row.add(
              DataTable.Entry.fixed(
                  number(column, name), Wording.decimals(column.number("B100%"))));
          row.add(
              DataTable.Entry.fixed(
                  Double.isFinite(change) && !run.equals(runs.get(0)) ? change : Double.NaN, 1));
        }
        header
            .subList(row.size(), header.size())
            .forEach(name -> row.add(DataTable.Entry.text(column.text(name))));
        rows.add(row);
      }
    }
    return new DataTable(
        "Comparison",
        names(runs)
            + ": means under alternative 2, and their change from the same year of "
            + runs.get(0).name
            + "."
            + (rows.size() < 2 * runs.size() ? " comparison.csv has the later runs too." : ""),
        header,
        rows);
  }

  private static Figure figure(List<Run> all) {
    List<Run> runs = all.subList(0, Math.min(MOST_LINES, all.size()));
    Chart chart = new Chart(Axis.years(), Axis.fromZero("Mean SSB (each run's units)"));
    var ends = new DoubleSummaryStatistics();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      double[] ssb = array(run.stock.numbers("meanSsb"));
      int alternative = run.stock.integer("alternative");
      chart.line(
          array(run.stock.numbers("years")),
          ssb,
          Style.nth(i, run.name + (alternative == 2 ? "" : " (alternative " + alternative + ")")));
      ends.accept(ssb[ssb.length - 1]);
    }
    chart.level(
        runs.get(0).columns().get(0).number("B40%"), Style.guide(0, "B40% of " + runs.get(0).name));
    return new Figure(
        "ssb",
        "Spawning biomass",
        names(runs)
            + ": mean female spawning biomass under alternative 2"
            + (runs.size() < all.size() ? ", in the first " + MOST_LINES + " runs." : "."),
        "In their last years the runs range from "
            + Wording.amount(ends.getMin())
            + " to "
            + Wording.amount(ends.getMax())
            + ".",
        chart);
  }

  private static String names(List<Run> runs) {
    return Words.and(runs.stream().map(Run::stockName).distinct().limit(MOST_LINES).toList());
  }

  private static double number(Json column, String name) {
    return column.fields().get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
