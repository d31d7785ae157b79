package org.catchlimit.core.table;

import java.util.Locale;
import java.util.Set;

/**
 * One cell as its file has it, trimmed.
 *
 * @param formula whether the text is what a workbook stored as the result of a formula
 */
record Cell(String text, Type type, boolean formula) {
  static final Cell EMPTY = new Cell("", Type.TEXT);
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", ".", "-", "\u2013", "\u2014");

  /** A workbook says what a cell is; a text file says only whether it was quoted. */
  enum Type {
    TEXT,
    QUOTED,
    NUMBER,
    PERCENT,
    DATE,
    UNCALCULATED
  }

  Cell(String text, Type type) {
    this(text, type, false);
  }

  static Cell of(String text, Type type) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return new Cell(text.substring(start, end), type);
  }

  /** Spaces of every width, byte-order marks, and the end-of-file mark of DOS. */
  static boolean isBlank(char c) {
    return c < 0x80
        ? c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == 0x1A
        : Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  Cell asFormula() {
    return new Cell(text, type, true);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isMissing() {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  boolean isText() {
    return type == Type.TEXT || type == Type.QUOTED;
  }

  /** Words, as in a note, and not something that could have slipped out of a column of numbers. */
  boolean isWords() {
    return !isMissing() && !Numerals.looksNumeric(text);
  }
}
