package org.catchlimit.indirect.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Row;
import org.catchlimit.core.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Reads a latitude or longitude: -72.5, 72.5W, W72.5, 72°30'W or 72 30 00 W. */
final class Degrees {
  private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
  private static final Pattern SPELLED =
      Pattern.compile(
          "(?i)([NSEW]?) *([-+\u2212]?)"
              + PART
              + "(?:[°º: ]+"
              + PART
              + "(?:['\u2032\u2019: ]+"
              + PART
              + ")?)?[°º'\"\u2032\u2033\u2019\u201D ]*([NSEW]?)");

  /** What AIS sends when it has no position. */
  private static final double NO_LATITUDE = 91;

  private static final double NO_LONGITUDE = 181;

  private Degrees() {}

  /** Degrees north; NaN if the cell is missing, a code for none, or has been refused. */
  static double latitude(Row row, Column column) {
    double degrees = read(row, column, "NS", 1);
    if (Math.abs(degrees) == NO_LATITUDE || isAllNines(degrees, 99)) {
      return Double.NaN;
    }
    return checked(
        row,
        column,
        degrees,
        Math.abs(degrees) < 89,
        "a latitude between -89 and 89, such as 39.25");
  }

  /** Degrees east, from −180 to 360; NaN likewise. */
  static double longitude(Row row, Column column, IndirectSettings.Side positive) {
    double degrees = read(row, column, "EW", positive == IndirectSettings.Side.WEST ? -1 : 1);
    if (degrees == -NO_LONGITUDE || isAllNines(degrees, 999)) {
      return Double.NaN;
    }
    return checked(
        row,
        column,
        degrees,
        degrees >= -180 && degrees <= 360,
        "a longitude from -180 to 360, such as -72.5 or 72.5W");
  }

  /** As in 99.99, 999 or 9999.9, from the least that can be no position. */
  private static boolean isAllNines(double degrees, double least) {
    return Math.abs(degrees) >= least && Decimals.plain(degrees).matches("-?9+(\\.9+)?");
  }

  private static double checked(
      Row row, Column column, double degrees, boolean good, String expected) {
    if (!good && !Double.isNaN(degrees)) {
      row.refuse(column, expected);
    }
    return good ? degrees : Double.NaN;
  }

  /** Infinite if the parts contradict each other, so that the range check refuses it. */
  private static double read(Row row, Column column, String letters, int bareSign) {
    String text = row.text(column);
    double precise = precise(text);
    if (Math.abs(precise) <= 360) {
      return precise > 0 ? bareSign * precise : precise;
    }
    Matcher parts = isPlain(text) ? null : SPELLED.matcher(text);
    if (parts == null || !parts.matches()) {
      double degrees = row.number(column).orElse(Double.NaN);
      return degrees > 0 ? bareSign * degrees : degrees;
    }
    String letter = (parts.group(1) + parts.group(6)).toUpperCase(Locale.ROOT);
    boolean minus = !parts.group(2).isEmpty() && !parts.group(2).equals("+");
    double minutes = part(parts.group(4));
    double seconds = part(parts.group(5));
    boolean backwards = letter.equals(letters.substring(1));
    if (letter.length() > 1
        || !letters.contains(letter)
        || minutes >= 60
        || seconds >= 60
        || (minus && !letter.isEmpty() && !backwards)) {
      return Double.POSITIVE_INFINITY;
    }
    return (minus || backwards ? -1 : letter.isEmpty() ? bareSign : 1)
        * (part(parts.group(3)) + minutes / 60 + seconds / 3600);
  }

  /**
   * The value of digits with four decimals or more, or else NaN. These read one way only, whichever
   * the decimal mark, and are too many for the table reader's slower ways with long numbers.
   */
  private static double precise(String text) {
    boolean minus = text.startsWith("-");
    double digits = 0;
    double scale = 0;
    for (int i = minus ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if ((c == '.' || c == ',') && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return scale >= 1e4 ? (minus ? -digits : digits) / scale : Double.NaN;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '+' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static double part(@Nullable String text) {
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }
}
