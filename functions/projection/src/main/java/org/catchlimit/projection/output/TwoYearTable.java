package org.catchlimit.projection.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Listing;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Biology;
import org.catchlimit.projection.model.Moments;
import org.catchlimit.projection.model.ReferencePoints;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.content.DataTable;

/** The table that heads an assessment: means under alternative 2 in the two years after Y. */
record TwoYearTable(StockFindings stock) {
  static final String OVERFISHED = "Overfished";
  static final String APPROACHING = "Approaching overfished";

  List<Integer> years() {
    return List.of(stock.inputs().assessmentYear() + 1, stock.inputs().assessmentYear() + 2);
  }

  /** A year's column, by quantity. What was not projected is empty. */
  Map<String, DataTable.Entry> column(int year) {
    ReferencePoints points = stock.points();
    ToDoubleFunction<Variable> mean = variable -> stock.mean(Alternative.AUTHOR, year, variable);
    double ssb = mean.applyAsDouble(Variable.SSB);
    int decimals = Wording.decimals(points.b100());
    Map<String, DataTable.Entry> column = new LinkedHashMap<>();
    column.put("M", DataTable.Entry.fixed(meanMortality(0), 3));
    column.put(
        "Tier", DataTable.Entry.text(Double.isNaN(ssb) ? "" : ssb >= points.b40() ? "3a" : "3b"));
    column.put(
        "Total biomass",
        DataTable.Entry.fixed(mean.applyAsDouble(Variable.TOTAL_BIOMASS), decimals));
    column.put("Female SSB", DataTable.Entry.fixed(ssb, decimals));
    column.put("B100%", DataTable.Entry.fixed(points.b100(), decimals));
    column.put("B40%", DataTable.Entry.fixed(points.b40(), decimals));
    column.put("B35%", DataTable.Entry.fixed(points.b35(), decimals));
    column.put("F_OFL", DataTable.Entry.fixed(mean.applyAsDouble(Variable.F_OFL), 3));
    column.put("maxF_ABC", DataTable.Entry.fixed(mean.applyAsDouble(Variable.MAX_F_ABC), 3));
    column.put("F_ABC", DataTable.Entry.fixed(mean.applyAsDouble(Variable.F_ABC), 3));
    column.put("OFL", DataTable.Entry.fixed(mean.applyAsDouble(Variable.OFL), decimals));
    column.put("maxABC", DataTable.Entry.fixed(mean.applyAsDouble(Variable.MAX_ABC), decimals));
    column.put("ABC", DataTable.Entry.fixed(mean.applyAsDouble(Variable.ABC), decimals));
    column.put(OVERFISHED, DataTable.Entry.text(StatusTest.overfished(stock).answer()));
    column.put(APPROACHING, DataTable.Entry.text(StatusTest.approaching(stock).answer()));
    return column;
  }

  /** A row for each quantity: its name, and its entry in each year. */
  List<List<DataTable.Entry>> rows() {
    Map<String, DataTable.Entry> second = column(years().get(1));
    List<List<DataTable.Entry>> rows = new ArrayList<>();
    column(years().get(0))
        .forEach(
            (name, first) ->
                rows.add(
                    List.of(DataTable.Entry.text(name), first, requireNonNull(second.get(name)))));
    return rows;
  }

  List<String> header() {
    return List.of("Quantity", years().get(0).toString(), years().get(1).toString());
  }

  DataTable table() {
    return new DataTable(
        "Summary " + stock.name(),
        stock.name()
            + ": means under alternative 2, the author's F. "
            + Wording.units(stock.assessed().stock())
            + mortalityNote()
            + " The status is as assessed in "
            + stock.inputs().assessmentYear()
            + ".",
        header(),
        rows());
  }

  /** Why part of the table is empty, if any is. */
  Optional<String> gap() {
    if (!stock.paths().containsKey(Alternative.AUTHOR)) {
      return Optional.of(
          "The two-year table needs alternative 2; add it to the list of alternatives.");
    }
    return years().get(1) <= stock.projection().lastYear()
        ? Optional.empty()
        : Optional.of(
            "The two-year table needs "
                + years().get(1)
                + "; set projection.years="
                + (years().get(1) - stock.projection().firstYear() + 1)
                + " or more.");
  }

  static Listing listing(List<StockFindings> stocks) {
    List<Integer> years = new TwoYearTable(stocks.get(0)).years();
    return new Listing(
        "summary_table",
        List.of("stock", "quantity", years.get(0).toString(), years.get(1).toString()),
        out ->
            stocks.forEach(
                stock ->
                    new TwoYearTable(stock)
                        .rows()
                        .forEach(
                            row ->
                                out.add(
                                    stock.name(),
                                    row.get(0).text(),
                                    plain(row.get(1)),
                                    plain(row.get(2))))));
  }

  /** Its text, or its number in full. */
  static Object plain(DataTable.Entry entry) {
    return entry.text() != null ? entry.text() : entry.number();
  }

  private double meanMortality(int sex) {
    return Moments.of(stock.assessed().stock().biology().naturalMortality(sex)).mean();
  }

  private String mortalityNote() {
    Biology biology = stock.assessed().stock().biology();
    boolean byAge =
        IntStream.of(0, 1).anyMatch(sex -> Moments.of(biology.naturalMortality(sex)).sd() > 0);
    return (byAge ? " M is the mean over ages." : "")
        + (meanMortality(0) == meanMortality(1)
            ? ""
            : " M is that of females; for males it is "
                + Decimals.fixed(meanMortality(1), 3)
                + ".");
  }
}
