package org.catchlimit.core.table;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;

/** How wide a table's lines should be, learned from its first rows, and what is ragged. */
final class Shape {
  private static final Pattern SPLIT_NUMBER =
      Pattern.compile("(^|,)-?\\d{1,3},\\d{3}(\\.\\d*)?(,|$)");

  private final Header header;
  private final boolean looseEnds;
  private final boolean confidential;
  private final Map<Integer, Integer> widthCounts = new TreeMap<>();
  private int lastNumeric = -1;
  private int offset = -1;

  Shape(Header header, TableSpec spec) {
    this.header = header;
    looseEnds = spec.has(TableSpec.Trait.LOOSE_ENDS);
    confidential = spec.has(TableSpec.Trait.CONFIDENTIAL);
  }

  void observe(Line line) {
    if (offset < 0) {
      // R's write.table gives row names no header. It quotes them, and no number after them.
      boolean rowNames =
          line.cells().size() == header.line().cells().size() + 1
              && line.cell(0).type() == Cell.Type.QUOTED
              && line.cell(0).text().matches("\\d+")
              && line.cells().stream()
                  .anyMatch(cell -> cell.type() == Cell.Type.TEXT && !cell.isEmpty());
      offset = rowNames ? 1 : 0;
    }
    widthCounts.merge(line.cells().size(), 1, Integer::sum);
    for (int index = Math.min(line.cells().size(), namedWidth()) - 1;
        index > lastNumeric;
        index--) {
      if (Numerals.looksNumeric(line.cell(index).text())) {
        lastNumeric = index;
      }
    }
  }

  /** The place in a line of the cell under a header cell. */
  int position(int inHeader) {
    return inHeader + Math.max(0, offset);
  }

  /** Why a line's cells cannot be matched to the columns, if so. */
  Optional<String> fault(Line line) {
    int named = namedWidth();
    int width = line.cells().size();
    if (width == named || header.source().separator() == Source.Separator.SHEET) {
      return Optional.empty();
    }
    if (width < named) {
      int needed =
          1 + Math.max(lastNumeric, position(Collections.max(header.positions().values())));
      return looseEnds || width >= needed
          ? Optional.empty()
          : Optional.of(
              mismatch(line, width)
                  + (line.cell(0).isWords()
                      ? " If the line is a note or a total, remove it or start it with #; if not, write NA where a value is missing."
                      : " Write NA where a value is missing."));
    }
    boolean commas = header.source().separator() == Source.Separator.COMMA;
    int filled = line.filledWidth();
    boolean note =
        filled > named
            && line.cell(named).isWords()
            && (looseEnds || position(header.line().cells().size()) > named);
    // "2017,23,371,314,26,," is one cell too wide, though the extra one is empty.
    boolean slipped =
        commas
            && width > Math.max(usualWidth(), position(header.line().cells().size()))
            && SPLIT_NUMBER.matcher(text(line)).find();
    if ((filled <= named || note) && !slipped) {
      return Optional.empty();
    }
    return Optional.of(
        mismatch(line, slipped ? width : filled)
            + (commas
                ? " If a number has a comma in it, write it without: 14358 or 0.5."
                : " Remove the extra cells, or give their column a name."));
  }

  private int namedWidth() {
    return position(header.line().filledWidth());
  }

  private int usualWidth() {
    return widthCounts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private String mismatch(Line line, int width) {
    return "found "
        + Decimals.count(width, "cell")
        + (confidential ? "" : " in " + Problems.quote(text(line)))
        + "; expected "
        + namedWidth()
        + ".";
  }

  private String text(Line line) {
    return line.cells().stream()
        .map(
            cell ->
                cell.type() == Cell.Type.QUOTED && cell.text().contains(",")
                    ? "'" + cell.text() + "'"
                    : cell.text())
        .collect(joining(String.valueOf(header.source().separator().symbol)));
  }
}
