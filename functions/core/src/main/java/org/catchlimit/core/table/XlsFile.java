package org.catchlimit.core.table;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** A workbook in the .xls format of Excel 97 to 2003. The format keeps it small, so it is held. */
record XlsFile(Map<String, Source> sheets) implements Spreadsheet {
  private static final int COLUMNS = 256;

  static XlsFile open(String file, byte[] content) {
    try (var workbook = new HSSFWorkbook(new ByteArrayInputStream(content))) {
      Map<String, Source> sheets = new LinkedHashMap<>();
      for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
        HSSFSheet sheet = workbook.getSheetAt(index);
        SheetTraits traits = traits(workbook, index);
        List<Line> lines = lines(sheet, traits);
        sheets.put(
            sheet.getSheetName(),
            new SheetSource(file, sheet.getSheetName(), traits, visitor -> visit(lines, visitor)));
      }
      return new XlsFile(sheets);
    } catch (IOException | RuntimeException fault) {
      throw Spreadsheet.unreadable(file);
    }
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public Source sheet(String name) {
    return requireNonNull(sheets.get(name));
  }

  private static void visit(List<Line> lines, Predicate<Line> visitor) {
    for (Line line : lines) {
      if (line.filledWidth() > 0 && !visitor.test(line)) {
        return;
      }
    }
  }

  private static SheetTraits traits(HSSFWorkbook workbook, int index) {
    HSSFSheet sheet = workbook.getSheetAt(index);
    boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
    var hiddenRows = new BitSet();
    long zeros = 0;
    long valued = 0;
    for (var row : sheet) {
      hiddenRows.set(row.getRowNum() + 1, row.getZeroHeight() || row.getHeight() == 0);
      for (var cell : row) {
        if (cell.getCellType() == CellType.FORMULA) {
          Cell stored = stored(cell, from1904);
          if (SheetCells.isZero(stored)) {
            zeros++;
          } else if (!stored.isEmpty()) {
            valued++;
          }
        }
      }
    }
    var hiddenColumns = new BitSet();
    for (int column = 0; column < COLUMNS; column++) {
      hiddenColumns.set(column, sheet.isColumnHidden(column));
    }
    return new SheetTraits(
        workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index),
        hiddenRows,
        hiddenColumns,
        sheet.getMergedRegions().stream()
            .map(
                range ->
                    new SheetTraits.Merge(
                        range.getFirstRow() + 1,
                        range.getLastRow() + 1,
                        range.getFirstColumn(),
                        range.getLastColumn()))
            .toList(),
        from1904,
        new Formulas(sheet.getForceFormulaRecalculation(), zeros, valued));
  }

  private static List<Line> lines(HSSFSheet sheet, SheetTraits traits) {
    List<Line> lines = new ArrayList<>();
    for (var row : sheet) {
      List<Cell> cells =
          new ArrayList<>(Collections.nCopies(Math.max(0, row.getLastCellNum()), Cell.EMPTY));
      for (var cell : row) {
        Cell stored = stored(cell, traits.from1904());
        cells.set(
            cell.getColumnIndex(),
            cell.getCellType() == CellType.FORMULA
                ? traits.formulas().cell(formula(cell), stored)
                : stored);
      }
      lines.add(new Line(row.getRowNum() + 1L, cells));
    }
    return lines;
  }

  /** The library cannot spell every formula, and a stored result is good without that. */
  private static String formula(org.apache.poi.ss.usermodel.Cell cell) {
    try {
      return cell.getCellFormula();
    } catch (RuntimeException unknownFunction) {
      return "...";
    }
  }

  private static Cell stored(org.apache.poi.ss.usermodel.Cell cell, boolean from1904) {
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return switch (type) {
      case NUMERIC ->
          SheetCells.number(
              new BigDecimal(cell.getNumericCellValue()),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString(),
              from1904);
      case STRING -> Cell.of(cell.getStringCellValue(), Cell.Type.TEXT);
      case BOOLEAN -> new Cell(String.valueOf(cell.getBooleanCellValue()), Cell.Type.TEXT);
      case ERROR ->
          new Cell(FormulaError.forInt(cell.getErrorCellValue()).getString(), Cell.Type.TEXT);
      default -> Cell.EMPTY;
    };
  }
}
