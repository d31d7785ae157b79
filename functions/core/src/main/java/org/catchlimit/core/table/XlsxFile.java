package org.catchlimit.core.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.catchlimit.core.input.Archive;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** An .xlsx workbook. Its sheets are streamed, so a large one need not fit in memory as cells. */
final class XlsxFile implements Spreadsheet {
  private final String file;
  private final Supplier<byte[]> bytes;
  private final List<String> sheetNames;
  private final Map<String, SheetTraits> traits = new ConcurrentHashMap<>();

  private XlsxFile(String file, Supplier<byte[]> bytes, List<String> sheetNames) {
    this.file = file;
    this.bytes = bytes;
    this.sheetNames = sheetNames;
  }

  /** The content is not kept, since the workbook may turn out to be no input. */
  static XlsxFile open(String file, byte[] content, Supplier<byte[]> again) {
    Archive.checkUnpackedSize(file, content);
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
      return new XlsxFile(file, again, workbook.getSheets().map(sheet -> sheet.getName()).toList());
    } catch (IOException | RuntimeException fault) {
      throw Spreadsheet.unreadable(file);
    }
  }

  @Override
  public List<String> sheetNames() {
    return sheetNames;
  }

  @Override
  public Source sheet(String name) {
    SheetTraits known =
        traits.computeIfAbsent(name, key -> guarded(() -> XlsxTraits.read(bytes.get(), key)));
    return new SheetSource(file, name, known, visitor -> forEach(name, known, visitor));
  }

  private void forEach(String sheet, SheetTraits known, Predicate<Line> visitor) {
    try (var workbook =
            guarded(
                () ->
                    new ReadableWorkbook(
                        new ByteArrayInputStream(bytes.get()), new ReadingOptions(true, true)));
        var rows = guarded(() -> workbook.findSheet(sheet).orElseThrow().openStream())) {
      var iterator = rows.iterator();
      long number = 0;
      while (guarded(iterator::hasNext)) {
        var row = guarded(iterator::next);
        // A row need not state its number.
        number = Math.max(number + 1, row.getRowNum());
        var line =
            new Line(number, guarded(() -> row.stream().map(cell -> cell(cell, known)).toList()));
        if (line.filledWidth() > 0 && !visitor.test(line)) {
          return;
        }
      }
    } catch (IOException fault) {
      throw Spreadsheet.unreadable(file);
    }
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell, SheetTraits known) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    Object value = cell.getValue();
    Cell stored =
        value instanceof BigDecimal number
            ? SheetCells.number(
                number,
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                cell.getDataFormatString(),
                known.from1904())
            : Cell.of(
                Objects.toString(value != null ? value : cell.getRawValue(), ""), Cell.Type.TEXT);
    if (cell.getFormula() == null) {
      return stored;
    }
    Cell result = known.formulas().cell(cell.getFormula(), stored);
    // In this format, empty text that passes is stored as text, and so is in no doubt.
    return result.isEmpty() ? Cell.EMPTY : result;
  }

  private interface Step<T> {
    T get() throws IOException, XMLStreamException;
  }

  /** The libraries report a damaged sheet by many kinds of exception. */
  private <T> T guarded(Step<T> step) {
    try {
      return step.get();
    } catch (IOException | XMLStreamException | RuntimeException fault) {
      throw Spreadsheet.unreadable(file);
    }
  }
}
