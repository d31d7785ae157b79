package org.catchlimit.indirect.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the date of a ping: 2019-05-31, 20190531, 5/31/2019, 31.05.2019, 31-MAY-19 or May 31, 2019.
 */
final class Dates {
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");

  /** Not 19-05-31, which may well have its year first. */
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?!\\d+-\\d+-\\d\\d(?!\\d))(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)");

  private static final Pattern DAY_NAME =
      Pattern.compile("(\\d\\d?)[- ]?([A-Za-z]{3,9})[- ]?(\\d{4}|\\d\\d)");
  private static final Pattern NAME_DAY = Pattern.compile("([A-Za-z]{3,9}) (\\d\\d?),? (\\d{4})");
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");

  private final Supplier<IndirectSettings.DateOrder> order;

  /** The order is asked for only on meeting a date that depends on it. AUTO takes either. */
  Dates(Supplier<IndirectSettings.DateOrder> order) {
    this.order = order;
  }

  /** The order that a text's date must have; AUTO if it could have either, or has neither. */
  static IndirectSettings.DateOrder orderShownBy(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.lookingAt() || (number(date, 1) > 12) == (number(date, 3) > 12)) {
      return IndirectSettings.DateOrder.AUTO;
    }
    return number(date, 1) > 12
        ? IndirectSettings.DateOrder.DAY_FIRST
        : IndirectSettings.DateOrder.MONTH_FIRST;
  }

  Optional<LocalDate> read(String text) {
    for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
      Matcher date = pattern.matcher(text);
      if (date.matches()) {
        return of(number(date, 1), number(date, 2), number(date, 3));
      }
    }
    Matcher date = YEAR_LAST.matcher(text);
    if (date.matches()) {
      IndirectSettings.DateOrder known = order.get();
      boolean dayFirst =
          (known == IndirectSettings.DateOrder.AUTO ? orderShownBy(text) : known)
              == IndirectSettings.DateOrder.DAY_FIRST;
      return of(year(date, 4), number(date, dayFirst ? 3 : 1), number(date, dayFirst ? 1 : 3));
    }
    date = DAY_NAME.matcher(text);
    if (date.matches()) {
      return of(year(date, 3), month(date.group(2)), number(date, 1));
    }
    date = NAME_DAY.matcher(text);
    return date.matches()
        ? of(year(date, 3), month(date.group(1)), number(date, 2))
        : Optional.empty();
  }

  private static Optional<LocalDate> of(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static int month(String name) {
    String start = name.toLowerCase(Locale.ROOT);
    return IntStream.range(0, 12)
            .filter(i -> MONTHS.get(i).startsWith(start))
            .findFirst()
            .orElse(-1)
        + 1;
  }

  /** Two digits are a year from 1970 to 2069. */
  private static int year(Matcher date, int group) {
    int year = number(date, group);
    return date.group(group).length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }
}
