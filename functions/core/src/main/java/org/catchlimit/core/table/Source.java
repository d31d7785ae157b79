package org.catchlimit.core.table;

import java.util.Optional;
import java.util.function.Predicate;

/** A text file or a sheet, as lines of cells that can be gone through more than once. */
interface Source {
  /** What stands between cells, which also hints at what a comma in a number means. */
  enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    SPACE(' '),
    SHEET('\0');

    final char symbol;

    Separator(char symbol) {
      this.symbol = symbol;
    }
  }

  /** The file's name, and the sheet's. */
  String name();

  Separator separator();

  /** Nothing for a text file. */
  default Optional<SheetTraits> traits() {
    return Optional.empty();
  }

  /** Hands over each line that is not empty, until the visitor returns false. */
  void forEach(Predicate<Line> visitor);

  default String place(long line) {
    return name() + (separator() == Separator.SHEET ? " row " : " line ") + line;
  }
}
