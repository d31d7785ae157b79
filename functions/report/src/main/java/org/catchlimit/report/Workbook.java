package org.catchlimit.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchlimit.core.table.Xlsx;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Listing;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.draw.Markup;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * tables.xlsx: a list of contents, a sheet for each table, and the long data. fastexcel writes the
 * file; this says what goes where.
 */
final class Workbook {
  /** Excel's last row. */
  private static final int MOST_ROWS = 1_048_576;

  private static final int HEADER_ROW = 2;
  private static final int ROWS_IN_MEMORY = 5000;
  private static final String MARKED_FILL = "FBDCC0";

  private Workbook() {}

  static void write(String title, List<DataTable> tables, List<Listing> listings, OutputStream out)
      throws IOException {
    Xlsx.write(
        out,
        workbook -> {
          List<String> names = new ArrayList<>();
          Worksheet contents = workbook.newWorksheet("Contents");
          heading(contents, title, List.of("Sheet", "What it holds"), column -> true);
          for (int i = 0; i < tables.size(); i++) {
            names.add(sheetName((i + 1) + " " + tables.get(i).sheet()));
            contents.value(HEADER_ROW + 1 + i, 1, Markup.printable(tables.get(i).caption()));
          }
          for (Listing listing : listings) {
            names.add(sheetName(listing.name()));
            contents.value(
                HEADER_ROW + names.size(),
                1,
                "The data of " + listing.fileName() + ", a row for each value.");
          }
          IntStream.range(0, names.size())
              .forEach(i -> contents.value(HEADER_ROW + 1 + i, 0, names.get(i)));
          contents.width(0, 34);
          contents.width(1, 150);
          contents.finish();
          for (int i = 0; i < tables.size(); i++) {
            table(workbook.newWorksheet(names.get(i)), "Table " + (i + 1) + ". ", tables.get(i));
          }
          for (int i = 0; i < listings.size(); i++) {
            listing(workbook.newWorksheet(names.get(tables.size() + i)), listings.get(i));
          }
        });
  }

  private static void table(Worksheet sheet, String number, DataTable table) throws IOException {
    double width = 0;
    for (int column = 0; column < table.columns().size(); column++) {
      int longest =
          Arrays.stream(table.columns().get(column).split(" ", -1))
              .mapToInt(String::length)
              .max()
              .orElse(0);
      for (int row = 0; row < table.rows().size(); row++) {
        DataTable.Entry entry = table.rows().get(row).get(column);
        longest = Math.max(longest, entry.shown().length());
        put(
            sheet,
            HEADER_ROW + 1 + row,
            column,
            entry.text() != null ? entry.text() : entry.number());
        if (entry.text() == null || entry.marked()) {
          var style =
              sheet.style(HEADER_ROW + 1 + row, column).format(numberFormat(entry.decimals()));
          (entry.marked() ? style.bold().fillColor(MARKED_FILL) : style).set();
        }
      }
      double columnWidth =
          Math.min(70, Math.max(table.columns().size() > 12 ? 8 : 13, longest + 3));
      sheet.width(column, columnWidth);
      width += columnWidth;
    }
    if (!table.overColumns().isEmpty()) {
      put(sheet, HEADER_ROW - 1, 1, table.overColumns());
      sheet.style(HEADER_ROW - 1, 1).bold().set();
    }
    String caption = number + table.caption();
    heading(
        sheet,
        caption,
        table.columns(),
        column -> table.column(column).stream().allMatch(entry -> entry.text() != null));
    // Excel does not fit the height of merged cells to their text, so the lines are estimated.
    sheet.rowHeight(
        0, Math.min(400, 16 * Math.ceil(1.15 * caption.length() / Math.min(width, 100))));
    sheet.freezePane(1, HEADER_ROW + 1);
    sheet.finish();
  }

  private static String numberFormat(int decimals) {
    if (decimals == DataTable.Entry.AS_IT_IS) {
      return "General";
    }
    return decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
  }

  private static void heading(
      Worksheet sheet, String caption, List<String> columns, IntPredicate isWords) {
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    sheet.value(0, 0, Markup.printable(caption));
    sheet
        .range(0, 0, 0, Math.min(12, columns.size()) - 1)
        .style()
        .merge()
        .wrapText(true)
        .verticalAlignment("top")
        .bold()
        .set();
    for (int column = 0; column < columns.size(); column++) {
      put(sheet, HEADER_ROW, column, columns.get(column));
      sheet
          .style(HEADER_ROW, column)
          .bold()
          .wrapText(true)
          .horizontalAlignment(isWords.test(column) ? "left" : "right")
          .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
          .set();
    }
  }

  /** Rows are written as they come. The header is the first row, as pivot tables like it. */
  private static void listing(Worksheet sheet, Listing listing) throws IOException {
    for (int column = 0; column < listing.columns().size(); column++) {
      put(sheet, 0, column, listing.columns().get(column));
      sheet.style(0, column).bold().set();
      sheet.width(column, Math.max(20, listing.columns().get(column).length() + 3));
    }
    sheet.freezePane(0, 1);
    var count = new AtomicInteger();
    listing.source().accept(cells -> count.incrementAndGet());
    if (count.get() >= MOST_ROWS) {
      sheet.value(
          1,
          0,
          "These "
              + Decimals.count(count.get(), "row")
              + " are too many for a sheet. Use "
              + listing.fileName()
              + ".");
    } else {
      var lastRow = new AtomicInteger();
      listing
          .source()
          .accept(
              cells -> {
                int row = lastRow.incrementAndGet();
                for (int column = 0; column < cells.length; column++) {
                  put(sheet, row, column, cells[column]);
                }
                try {
                  if (row % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                  }
                } catch (IOException fault) {
                  throw new UncheckedIOException(fault);
                }
              });
    }
    sheet.finish();
  }

  /**
   * Text is stored as text, so it is never a formula. Numbers have the 15 digits of the CSV files.
   */
  private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
    if (cell instanceof Number number) {
      double value = number.doubleValue();
      if (value == (int) value) {
        sheet.value(row, column, (int) value);
      } else if (Double.isFinite(value)) {
        sheet.value(row, column, new BigDecimal(Decimals.plain(value)));
      } else if (!Double.isNaN(value)) {
        sheet.value(row, column, Decimals.plain(value));
      }
    } else if (cell != null) {
      sheet.value(row, column, Markup.printable(cell.toString()));
    }
  }

  private static String sheetName(String name) {
    String safe = name.replaceAll("[^\\w %.,()<>=-]", "-");
    return safe.substring(0, Math.min(31, safe.length())).strip();
  }
}
