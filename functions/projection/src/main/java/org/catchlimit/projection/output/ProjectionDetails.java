package org.catchlimit.projection.output;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.content.DataTable;

/**
 * What a projection's manifest keeps for a later comparison. The components' names are the stored
 * format.
 */
record ProjectionDetails(List<StoredStock> stocks) {
  private static final String YEAR = "year";

  /**
   * One stock.
   *
   * @param twoYears the two-year table's columns. Their stored keys, such as "B40%", cannot name a
   *     record's components, so read them through {@link #columns}.
   * @param alternative the number of the one that meanSsb is under
   * @param meanSsb in each of the years
   */
  record StoredStock(
      String name,
      double divisor,
      List<Map<String, Object>> twoYears,
      int alternative,
      List<Integer> years,
      List<Double> meanSsb) {
    static StoredStock of(StockFindings stock) {
      var table = new TwoYearTable(stock);
      return new StoredStock(
          stock.name(),
          stock.assessed().stock().divisor(),
          table.years().stream().map(year -> Column.of(table, year).stored).toList(),
          stock.leading().number(),
          stock.years(),
          Arrays.stream(stock.series(stock.leading(), spread -> spread.mean(Variable.SSB)))
              .boxed()
              .toList());
    }

    List<Column> columns() {
      return twoYears.stream().map(Column::new).toList();
    }
  }

  /** One year of the two-year table. */
  record Column(Map<String, Object> stored) {
    static Column of(TwoYearTable table, int year) {
      Map<String, Object> stored = new LinkedHashMap<>();
      stored.put(YEAR, year);
      for (Quantity quantity : Quantity.ALL) {
        DataTable.Entry entry = table.entry(quantity, year);
        stored.put(quantity.label, entry.shown().isEmpty() ? "" : TwoYearTable.plain(entry));
      }
      return new Column(stored);
    }

    int year() {
      return ((Number) requireNonNull(stored.get(YEAR))).intValue();
    }

    /** A number or a word; "" if it was not projected. */
    Object cell(Quantity quantity) {
      return stored.getOrDefault(quantity.label, "");
    }

    /** NaN if it was not projected. */
    double number(Quantity quantity) {
      return cell(quantity) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
  }

  static ProjectionDetails of(List<StockFindings> stocks) {
    return new ProjectionDetails(stocks.stream().map(StoredStock::of).toList());
  }
}
