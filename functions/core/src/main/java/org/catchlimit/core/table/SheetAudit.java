package org.catchlimit.core.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Notes the cells that are read from a sheet, and warns where they are not as the user sees them.
 */
final class SheetAudit {
  private static final int MOST_LISTED = 10;

  private final Source sheet;
  private final SheetTraits traits;
  private final SortedSet<Long> hiddenRows = new TreeSet<>();
  private final Set<String> hiddenColumns = new LinkedHashSet<>();
  private final Set<String> merged = new LinkedHashSet<>();
  private @Nullable String firstInDoubt;

  SheetAudit(Source sheet, SheetTraits traits) {
    this.sheet = sheet;
    this.traits = traits;
  }

  /** One cell was read. */
  void saw(Line line, int position, String column) {
    Cell cell = line.cell(position);
    if (line.number() <= Integer.MAX_VALUE && traits.hiddenRows().get((int) line.number())) {
      hiddenRows.add(line.number());
    }
    if (traits.hiddenColumns().get(position)) {
      hiddenColumns.add(column);
    }
    if (firstInDoubt == null
        && cell.formula()
        && cell.type() != Cell.Type.UNCALCULATED
        && traits.formulas().areInDoubt()) {
      firstInDoubt = place(line, column);
    }
    if (cell.isEmpty()
        && merged.size() < MOST_LISTED
        && traits.merges().stream().anyMatch(merge -> merge.covers(line.number(), position))) {
      merged.add(place(line, column));
    }
  }

  void report(Problems problems) {
    if (traits.hidden()) {
      problems.warn(
          sheet.name(), "the sheet is hidden, and was read. Unhide it to see what was used.");
    }
    if (!hiddenRows.isEmpty()) {
      List<String> rows =
          new ArrayList<>(hiddenRows.stream().limit(MOST_LISTED).map(String::valueOf).toList());
      if (hiddenRows.size() > MOST_LISTED) {
        rows.add(Decimals.grouped(hiddenRows.size() - MOST_LISTED) + " more");
      }
      problems.warn(
          sheet.name(),
          hidden("row", rows)
              + " Hiding or filtering leaves nothing out: to do that, delete the row or start it with #.");
    }
    if (!hiddenColumns.isEmpty()) {
      problems.warn(
          sheet.name(),
          hidden("column", List.copyOf(hiddenColumns)) + " Unhide to see what was used.");
    }
    for (String place : merged) {
      problems.warn(
          place,
          "the cell is merged with another, and is read as empty. Unmerge them, and give each its own value.");
    }
    if (firstInDoubt != null) {
      problems.warn(
          firstInDoubt,
          (traits.formulas().stale()
                  ? "the workbook has not been calculated since it was written, so the stored results of this formula and any others may be out of date. "
                  : "no formula on this sheet gives anything but 0 or nothing, so this one may never have been calculated. ")
              + Formulas.CURE
              + ".");
    }
  }

  private String place(Line line, String column) {
    return sheet.place(line.number()) + ", column " + column;
  }

  private static String hidden(String noun, List<String> names) {
    return names.size() == 1
        ? noun + " " + names.get(0) + " is hidden, and was read."
        : noun + "s " + Words.and(names) + " are hidden, and were read.";
  }
}
