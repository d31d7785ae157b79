package org.catchlimit.core.table;

import java.util.List;

/** One line of a file, or row of a sheet, split into cells. */
record Line(long number, List<Cell> cells) {
  Cell cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
  }

  /** The number of cells, less the empty ones at the end. */
  int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** A # starts a comment, but also Excel's #N/A, #REF! and the #### of a narrow column. */
  boolean isComment() {
    String first = cell(0).text();
    return first.startsWith("#") && !first.matches("(?i)#N/A|#[A-Z/0]+[!?]|#{3,}");
  }
}
