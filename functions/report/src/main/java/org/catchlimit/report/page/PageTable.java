package org.catchlimit.report.page;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.jspecify.annotations.Nullable;

/** A table as the page shows it: thinned if it is long, with words set left and numbers right. */
public final class PageTable {
  /** A longer table shows evenly picked rows; the workbook has them all. */
  private static final int MOST_CELLS = 6000;

  private static final int FEWEST_ROWS = 20;

  /** Text that belongs among numbers: "1,200 t", "−3% (2019)", "n/a", or nothing. */
  private static final Pattern LIKE_A_NUMBER =
      Pattern.compile("[-+−]?\\d[\\d,.]*( t\\*?|%)?( \\(.*\\))?|n/a|");

  private final OptionalInt number;
  private final DataTable table;
  private final List<List<Entry>> rows;
  private final List<Boolean> columnIsWords;

  PageTable(OptionalInt number, DataTable table) {
    this.number = number;
    this.table = table;
    int columns = table.columns().size();
    rows = evenlyPicked(table.rows(), Math.max(FEWEST_ROWS, MOST_CELLS / columns));
    columnIsWords =
        IntStream.range(0, columns).mapToObj(table::column).map(PageTable::isWords).toList();
  }

  public OptionalInt number() {
    return number;
  }

  public String caption() {
    return table.caption();
  }

  public String overColumns() {
    return table.overColumns();
  }

  public List<String> headings() {
    return table.columns();
  }

  /** The rows to show. */
  public List<List<Entry>> rows() {
    return rows;
  }

  public int fullRowCount() {
    return table.rows().size();
  }

  /** The class of a column's cells in page.css. For null, jte leaves the attribute out. */
  public @Nullable String cssClass(int column) {
    return columnIsWords.get(column) ? "words" : null;
  }

  /** Keeps the first row and the last. */
  private static List<List<Entry>> evenlyPicked(List<List<Entry>> rows, int most) {
    if (rows.size() <= most) {
      return rows;
    }
    long last = rows.size() - 1L;
    return IntStream.range(0, most).mapToObj(i -> rows.get((int) (i * last / (most - 1)))).toList();
  }

  private static boolean isWords(List<Entry> column) {
    return column.stream().allMatch(entry -> Double.isNaN(entry.number()))
        && column.stream().anyMatch(entry -> !LIKE_A_NUMBER.matcher(entry.shown()).matches());
  }
}
