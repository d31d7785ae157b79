package org.catchlimit.core.table;

import java.util.BitSet;
import java.util.List;

/**
 * What a workbook says of a sheet besides its cells. Rows count from 1, and columns from 0.
 *
 * @param from1904 whether its dates count days from 1904, as early Excel for the Mac did
 */
record SheetTraits(
    boolean hidden,
    BitSet hiddenRows,
    BitSet hiddenColumns,
    List<Merge> merges,
    boolean from1904,
    Formulas formulas) {
  /** Cells that show as one. Only the first holds the value. */
  record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    boolean covers(long row, int column) {
      return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }
  }
}
