package org.catchlimit.core.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.catchlimit.core.input.Archive;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.text.Decimals;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of an .xlsx workbook. */
record SheetSource(String file, String sheet, Supplier<byte[]> bytes) implements Source {
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|[_*].|(?i:general)");

  /** The names of a workbook's sheets. */
  static List<String> sheets(String file, byte[] bytes) {
    Archive.checkUnpackedSize(file, bytes);
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      return workbook.getSheets().map(Sheet::getName).toList();
    } catch (IOException | RuntimeException fault) {
      throw unreadable(file);
    }
  }

  @Override
  public String name() {
    return file + " sheet " + sheet;
  }

  @Override
  public Separator separator() {
    return Separator.SHEET;
  }

  @Override
  public void forEach(Predicate<Line> visitor) {
    try (var workbook =
            guarded(
                () ->
                    new ReadableWorkbook(
                        new ByteArrayInputStream(bytes.get()), new ReadingOptions(true, true)));
        var rows = guarded(() -> workbook.findSheet(sheet).orElseThrow().openStream())) {
      var iterator = rows.iterator();
      while (guarded(iterator::hasNext)) {
        Line line = guarded(() -> line(iterator.next()));
        if (line.filledWidth() > 0 && !visitor.test(line)) {
          return;
        }
      }
    } catch (IOException fault) {
      throw unreadable(file);
    }
  }

  private interface Step<T> {
    T get() throws IOException;
  }

  /** The library reports a damaged sheet by many kinds of exception. */
  private <T> T guarded(Step<T> step) {
    try {
      return step.get();
    } catch (IOException | RuntimeException fault) {
      throw unreadable(file);
    }
  }

  private static Line line(org.dhatim.fastexcel.reader.Row row) {
    return new Line(
        row.getRowNum(), row.stream().map(cell -> cell == null ? Cell.EMPTY : cell(cell)).toList());
  }

  private static Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      // The file has 17 digits where Excel shows and means 15.
      BigDecimal shown = number.round(new MathContext(15));
      String format =
          FORMAT_LITERALS.matcher(Objects.toString(cell.getDataFormatString(), "")).replaceAll("");
      if (format.contains("%")) {
        return new Cell(
            Decimals.plain(shown.scaleByPowerOfTen(2).doubleValue()) + "%", Cell.Type.PERCENT);
      }
      if (format.matches("(?is).*[dmyh].*") && cell.getType() == CellType.NUMBER) {
        return new Cell(cell.asDate().toString(), Cell.Type.DATE);
      }
      return new Cell(Decimals.plain(shown.doubleValue()), Cell.Type.NUMBER);
    }
    if (cell.getFormula() != null && cell.getRawValue() == null) {
      return new Cell("=" + cell.getFormula(), Cell.Type.UNCALCULATED);
    }
    return Cell.of(
        Objects.toString(value != null ? value : cell.getRawValue(), ""), Cell.Type.TEXT);
  }

  private static InvalidInput unreadable(String file) {
    return new InvalidInput(
        file
            + ": this workbook cannot be read. Open it in Excel and save it again as .xlsx, without a password.");
  }
}
