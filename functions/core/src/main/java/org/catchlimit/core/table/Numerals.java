package org.catchlimit.core.table;

import java.util.regex.Pattern;

/** Reads numbers as people and spreadsheets write them, and knows when one reads two ways. */
final class Numerals {
  private static final String EXPONENT = "([eE][+-]?\\d{1,3})?";
  private static final String GROUP_GAP = "[ '\u2019\u00A0\u2009\u202F]";
  private static final Pattern WITH_POINT = pattern(",", "\\.");
  private static final Pattern WITH_COMMA = pattern("\\.", ",");
  private static final Pattern GAPS = Pattern.compile(GROUP_GAP);

  /** Whether 14,358 and 14.358 can be read, and how. */
  record Rule(DecimalMark forComma, DecimalMark forPoint) {
    DecimalMark forText(String text) {
      return text.indexOf(',') >= 0 ? forComma : forPoint;
    }
  }

  private boolean sawDecimalPoint;
  private boolean sawDecimalComma;

  private static Pattern pattern(String thousands, String decimal) {
    return Pattern.compile(
        "[+-]?((\\d++|[1-9]\\d{0,2}("
            + thousands
            + "\\d{3}){1,6}|[1-9]\\d{0,2}("
            + GROUP_GAP
            + "\\d{3}){1,6})("
            + decimal
            + "\\d*+)?|"
            + decimal
            + "\\d++)"
            + EXPONENT);
  }

  /** Learns from a cell that can be read in one way only. */
  void observe(Cell cell) {
    if (cell.isText()) {
      String text = bare(cell.text());
      if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
        boolean point = fits(text, DecimalMark.POINT);
        boolean comma = fits(text, DecimalMark.COMMA);
        sawDecimalPoint |= point && !comma;
        sawDecimalComma |= comma && !point;
      }
    }
  }

  /** The rule for a table whose cells have been observed. AUTO in it means "refuse". */
  Rule rule(DecimalMark setting, boolean commasBetweenCells) {
    if (setting != DecimalMark.AUTO) {
      return new Rule(setting, setting);
    }
    if (sawDecimalComma) {
      return new Rule(sawDecimalPoint ? DecimalMark.AUTO : DecimalMark.COMMA, DecimalMark.AUTO);
    }
    DecimalMark both = sawDecimalPoint || commasBetweenCells ? DecimalMark.POINT : DecimalMark.AUTO;
    return new Rule(both, both);
  }

  static boolean looksNumeric(String text) {
    String bare = bare(text);
    return fits(bare, DecimalMark.POINT) || fits(bare, DecimalMark.COMMA);
  }

  /** The number without a percent sign, and with a plain minus. */
  static String bare(String text) {
    String number =
        text.endsWith("%")
            ? Cell.of(text.substring(0, text.length() - 1), Cell.Type.TEXT).text()
            : text;
    return number.replace('\u2212', '-');
  }

  static boolean fits(String bare, DecimalMark mark) {
    return (mark == DecimalMark.COMMA ? WITH_COMMA : WITH_POINT).matcher(bare).matches();
  }

  /** The text of a number that fits the mark, as Java reads it. */
  static String canonical(String bare, DecimalMark mark) {
    String digits = GAPS.matcher(bare).replaceAll("");
    return mark == DecimalMark.COMMA
        ? digits.replace(".", "").replace(',', '.')
        : digits.replace(",", "");
  }

  /**
   * The value of plain digits such as -72.125, or NaN for anything else. Millions of cells go this
   * way.
   */
  static double simple(String text, boolean pointIsDecimal) {
    int length = text.length();
    if (length == 0 || length > 15) {
      return Double.NaN;
    }
    boolean negative = text.charAt(0) == '-';
    long digits = 0;
    long scale = 0;
    for (int i = negative ? 1 : 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0 && pointIsDecimal) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    // Both are exact as doubles, so the quotient is correctly rounded.
    return Character.isDigit(text.charAt(length - 1))
        ? (double) (negative ? -digits : digits) / (double) Math.max(1, scale)
        : Double.NaN;
  }
}
