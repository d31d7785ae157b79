package org.catchlimit.indirect.input;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the time of a ping. Dates and clock times recur, so each spelling is worked out once; ten
 * million pings could not each afford a regular expression.
 *
 * <p>A time takes 120 ns, against 820 with LocalDateTime.parse, which knows one spelling.
 */
final class Times {
  /** What comes back for text that is no time. It stays far below 0 when anything is added. */
  static final long UNREADABLE = Long.MIN_VALUE / 4;

  private static final long DAY = 86_400;
  private static final long YEAR_1980 = LocalDate.of(1980, 1, 1).toEpochDay() * DAY;
  private static final long YEAR_2100 = LocalDate.of(2100, 1, 1).toEpochDay() * DAY;
  private static final int MOST_REMEMBERED = 200_000;

  private static final Pattern CLOCK =
      Pattern.compile(
          // The look-ahead keeps out 14.50 and 0.5833, which are more likely decimals.
          "(?i)(?=\\d+:|\\d+\\.\\d\\d\\.|(?:\\d\\d){2,3}(?!\\d))"
              + "(\\d\\d?)[:.]?(\\d\\d)(?:[:.]?(\\d\\d(?:[.,]\\d+)?))? ?([AP]M)?"
              + " ?(?:Z|UTC|GMT)? ?(?:([-+])(\\d\\d?):?(\\d\\d)?)?");
  private static final Pattern WITH_CLOCK =
      Pattern.compile("(.*?\\d)(?:T|:|,? +)(\\d\\d?[:.]\\d\\d.*|\\d{4}(?:\\d\\d)?Z?)");

  private final Dates dates;
  private final CountedTimes counted;
  private final Map<String, Long> days = new HashMap<>();
  private final Map<String, Long> clocks = new HashMap<>();

  /** Where the last time's date ended, which is usually where the next one's does. */
  private int lastSplit;

  Times(Dates dates, CountedTimes counted) {
    this.counted = counted;
    this.dates = dates;
  }

  /**
   * Seconds since 1970, in UTC if the text has an offset; negative if it is no time from 1980 to
   * 2099.
   */
  long read(String text) {
    long second = UNREADABLE;
    for (int split = Math.max(1, lastSplit - 2);
        split <= lastSplit + 2 && split < text.length() && second < 0;
        split++) {
      char mark = text.charAt(split);
      if (mark == ' ' || mark == 'T' || mark == ':') {
        second = day(text.substring(0, split)) + clock(text.substring(split + 1));
      }
    }
    if (second < 0) {
      second = readAnew(text);
    }
    return second >= YEAR_1980 && second < YEAR_2100 ? second : UNREADABLE;
  }

  /**
   * The same from a column of dates and one of times. A workbook gives each as a date and a time.
   */
  long read(String date, String time) {
    boolean clockAlone =
        time.startsWith("1899-") || time.startsWith("1900-") || time.startsWith("1904-");
    long whole =
        read(
            date.replace("T00:00", "")
                + " "
                + (clockAlone ? time.substring(time.indexOf('T') + 1) : time));
    // A time too long to be a clock's may have its own date.
    return whole < 0 && time.length() >= "2019-05-31".length() ? read(time) : whole;
  }

  boolean isDate(String text) {
    long second = day(text.replace("T00:00", ""));
    return second >= YEAR_1980 && second < YEAR_2100;
  }

  boolean isClock(String text) {
    return clock(text) > -DAY;
  }

  private long readAnew(String text) {
    if (counted.isOne(text)) {
      return counted.read(text);
    }
    if (text.matches("\\d{14}|\\d{12}")) {
      return day(text.substring(0, 8)) + clock(text.substring(8));
    }
    Matcher parts = WITH_CLOCK.matcher(text);
    if (day(text) >= 0 || !parts.matches()) {
      // R and Excel leave the clock out at midnight.
      return day(text);
    }
    lastSplit = parts.end(1);
    return day(parts.group(1)) + clock(parts.group(2));
  }

  private long day(String text) {
    return remembered(
        days, text, date -> dates.read(date).map(day -> day.toEpochDay() * DAY).orElse(UNREADABLE));
  }

  private long clock(String text) {
    return remembered(clocks, text, Times::secondOfDay);
  }

  private static long remembered(
      Map<String, Long> known, String text, Function<String, Long> read) {
    Long value = known.get(text);
    if (value != null) {
      return value;
    }
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(text, read);
  }

  private static long secondOfDay(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return UNREADABLE;
    }
    long hour = number(clock.group(1));
    long minute = number(clock.group(2));
    long second =
        clock.group(3) == null
            ? 0
            : Math.round(Double.parseDouble(clock.group(3).replace(',', '.')));
    String half = clock.group(4);
    long offset = 3600 * number(clock.group(6)) + 60 * number(clock.group(7));
    if (minute > 59
        || second > 60
        || offset > 14 * 3600
        || 3600 * hour + 60 * minute + second > DAY
        || (half != null && hour > 12)) {
      return UNREADABLE;
    }
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }
    return 3600 * hour + 60 * minute + second + ("-".equals(clock.group(5)) ? offset : -offset);
  }

  private static long number(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
