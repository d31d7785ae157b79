package org.catchlimit.core.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.catchlimit.core.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A workbook's number as the cell that Excel shows: plain, a percentage or a date. */
final class SheetCells {
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|[_*].|(?i:general)");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyh]");
  private static final double DAY_MILLISECONDS = 86_400_000;

  /** The day after 31 December 9999, which Excel cannot show. */
  private static final double END_OF_DATES = 2_958_466;

  private SheetCells() {}

  static Cell number(BigDecimal number, int formatId, @Nullable String format, boolean from1904) {
    // The file has 17 digits where Excel shows and means 15.
    BigDecimal shown = number.round(new MathContext(15));
    String codes = format == null ? "" : FORMAT_LITERALS.matcher(format).replaceAll("");
    if (codes.contains("%")) {
      return new Cell(
          Decimals.plain(shown.scaleByPowerOfTen(2).doubleValue()) + "%", Cell.Type.PERCENT);
    }
    if (isEastAsianDate(formatId) || DATE_PART.matcher(codes).find()) {
      return new Cell(date(number.doubleValue(), from1904), Cell.Type.DATE);
    }
    return new Cell(Decimals.plain(shown.doubleValue()), Cell.Type.NUMBER);
  }

  /** Whether a cell was made from the number 0, in any format. */
  static boolean isZero(Cell cell) {
    return switch (cell.type()) {
      case NUMBER, PERCENT, TEXT -> cell.text().equals("0") || cell.text().equals("0%");
      case DATE -> cell.text().equals(date(0, false)) || cell.text().equals(date(0, true));
      case QUOTED, UNCALCULATED -> false;
    };
  }

  /** These built-in formats have a number, but no codes in the file. */
  private static boolean isEastAsianDate(int formatId) {
    return (formatId >= 27 && formatId <= 36) || (formatId >= 50 && formatId <= 58);
  }

  private static String date(double days, boolean from1904) {
    if (!(days >= 0 && days < END_OF_DATES)) {
      return "####";
    }
    // Excel counts a 29 February 1900, which would be day 60.
    LocalDate dayZero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    return dayZero
        .atStartOfDay()
        .plus(Math.round(days * DAY_MILLISECONDS), ChronoUnit.MILLIS)
        .toString();
  }
}
