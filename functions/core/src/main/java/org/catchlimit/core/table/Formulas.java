package org.catchlimit.core.table;

/**
 * Tells a formula's result from a placeholder. Programs that write workbooks do not calculate:
 * openpyxl, openxlsx and xlwt store nothing, and xlsxwriter stores 0. LibreOffice keeps those zeros
 * when it saves, and drops the mark that gave them away.
 *
 * @param stale whether the workbook shows that it has not been calculated since it was written
 * @param zeros how many of the sheet's formulas have the stored value 0
 * @param valued how many have a stored value that is neither 0 nor empty
 */
record Formulas(boolean stale, long zeros, long valued) {
  static final String CURE =
      "Open the workbook in Excel and save it, so that its formulas have values (in LibreOffice, first press Ctrl+Shift+F9); or type the value in";

  /** So many formulas that give 0, and none that gives anything else, are no accident. */
  private static final int TELLING_ZEROS = 3;

  /** The cell of a formula, from what is stored as its result. */
  Cell cell(String formula, Cell stored) {
    boolean placeholder =
        stored.isEmpty()
            ? stale || (valued == 0 && !formula.contains("\"\""))
            : SheetCells.isZero(stored) && (stale || (valued == 0 && zeros >= TELLING_ZEROS));
    return placeholder ? uncalculated(formula) : stored.asFormula();
  }

  static Cell uncalculated(String formula) {
    return new Cell("=" + formula, Cell.Type.UNCALCULATED, true);
  }

  /** Whether the results that are taken may yet not be the formulas' own. */
  boolean areInDoubt() {
    return stale || valued == 0;
  }
}
