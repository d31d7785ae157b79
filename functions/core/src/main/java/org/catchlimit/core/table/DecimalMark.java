package org.catchlimit.core.table;

/** What marks the decimals in a table, where a number such as 14,358 reads two ways. */
public enum DecimalMark {
  /** Told from the table's other numbers and its separator; refused if they do not tell. */
  AUTO,
  POINT,
  COMMA
}
